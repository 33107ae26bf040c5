find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)

add_library(safet-test-support STATIC)
safet_sources(safet-test-support support)
target_link_libraries(safet-test-support PUBLIC Qt6::Test)
target_compile_definitions(safet-test-support PRIVATE
    SAFET_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SAFET_BINARY_DIR="${PROJECT_BINARY_DIR}")

# Simulated trials that the tests run briefly and the benchmark at length.
add_library(safet-trials STATIC)
safet_sources(safet-trials trials)
target_link_libraries(safet-trials PUBLIC safet-core safet-dsp safet-test-support)

# Seconds for a test. A sanitizer or an emulator makes it some fifteen times slower.
if(SAFET_SANITIZE OR CMAKE_CROSSCOMPILING)
    set(patience 1800)
else()
    set(patience 600)
endif()

# safet_test_suite(<folder> <library>...)
# Builds a folder as the program test-<folder>, with a CTest entry for each SAFET_TEST in it.
function(safet_test_suite folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(test-${folder} main.cpp real_fork.cpp)
    safet_sources(test-${folder} ${folder} TOGETHER)
    target_link_libraries(test-${folder} PRIVATE safet-test-support ${ARGN})
    # Optimising them would take longer than running them. But the linker prefers their copies of
    # the standard templates, which under a sanitizer are too slow unoptimised.
    if(NOT SAFET_SANITIZE)
        target_compile_options(test-${folder} PRIVATE -O0)
    endif()
    foreach(file IN LISTS files)
        file(STRINGS ${file} lines REGEX "^SAFET_TEST\\(")
        foreach(line IN LISTS lines)
            string(REGEX REPLACE "^SAFET_TEST\\((.*)\\).*" "\\1" class "${line}")
            add_test(NAME ${folder}.${class} COMMAND test-${folder} ${class})
            set_tests_properties(${folder}.${class} PROPERTIES LABELS ${folder}
                TIMEOUT ${patience} ENVIRONMENT QTEST_FUNCTION_TIMEOUT=${patience}000)
        endforeach()
    endforeach()
endfunction()

add_subdirectory(fakes)

safet_test_suite(core safet-trials)
safet_test_suite(dsp safet-trials safet-fakes)
safet_test_suite(widgets safet-widgets Qt6::Network)
safet_test_suite(app safet-app safet-trials safet-fakes)
add_dependencies(test-app safe-t)

add_subdirectory(benchmarks)
add_subdirectory(fuzz)
