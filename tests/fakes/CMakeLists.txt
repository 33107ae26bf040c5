set(CMAKE_AUTOMOC OFF)
pkg_check_modules(FAKE_SOAPY REQUIRED IMPORTED_TARGET SoapySDR)

add_library(safet-fake-radio STATIC)
safet_sources(safet-fake-radio radio)
target_link_libraries(safet-fake-radio PUBLIC safet-dsp)

# A SoapySDR module, and a stand-in for the library under Debian's RTL-SDR module.
add_library(fakeSupport MODULE modules/soapy_module.cpp)
add_library(rtlsdr SHARED modules/librtlsdr.cpp)
target_link_libraries(fakeSupport PRIVATE PkgConfig::FAKE_SOAPY)
set_target_properties(rtlsdr PROPERTIES SOVERSION 0)
foreach(module fakeSupport rtlsdr)
    target_link_libraries(${module} PRIVATE safet-fake-radio)
    target_link_options(${module} PRIVATE LINKER:--exclude-libs,ALL)
    set_target_properties(${module} PROPERTIES
        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fakes/${module})
endforeach()

add_library(safet-fakes STATIC)
safet_sources(safet-fakes pluto rig)
target_link_libraries(safet-fakes PUBLIC safet-fake-radio safet-core safet-test-support
    PRIVATE PkgConfig::FAKE_SOAPY ${CMAKE_DL_LIBS})
if(SAFET_SANITIZE)
    set(pace 0.125)
else()
    set(pace 1)
endif()
target_compile_definitions(safet-fakes PRIVATE
    SAFET_SOAPY_LIBDIR="${FAKE_SOAPY_LIBDIR}" SAFET_LIVE_PACE=${pace})
add_dependencies(safet-fakes fakeSupport rtlsdr)

# They make every sample, in real time.
target_compile_options(safet-fake-radio PRIVATE -O2)
target_compile_options(rtlsdr PRIVATE -O2)
target_compile_options(safet-fakes PRIVATE -O2)
