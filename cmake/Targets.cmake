# What every target of the project has in common.

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor)
if(SAFET_WERROR)
    add_compile_options(-Werror)
endif()
if(SAFET_SANITIZE)
    add_compile_options(-fsanitize=${SAFET_SANITIZE} -fno-sanitize-recover=all -g1 -O1)
    add_link_options(-fsanitize=${SAFET_SANITIZE})
endif()

# safet_sources(<target> <folder>... [EXCLUDE <regex>] [TOGETHER])
# Gives the target every source under the folders. With SAFET_UNITY a folder is one translation
# unit, so file-local names must differ within a folder. TOGETHER makes all of them one.
function(safet_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg TOGETHER EXCLUDE "")
    foreach(folder IN LISTS arg_UNPARSED_ARGUMENTS)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
             ${folder}/*.cpp ${folder}/*.h)
        if(arg_EXCLUDE)
            list(FILTER files EXCLUDE REGEX ${arg_EXCLUDE})
        endif()
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH parent)
            if(arg_TOGETHER)
                set(parent ${target})
            endif()
            # Clang's analyser looks into included sources only under this name.
            string(MAKE_C_IDENTIFIER "UnifiedSource_${parent}" group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${SAFET_UNITY} UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
endfunction()
