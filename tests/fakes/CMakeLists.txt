set(CMAKE_AUTOMOC OFF)
pkg_check_modules(FAKE_SOAPY REQUIRED IMPORTED_TARGET SoapySDR)
pkg_check_modules(FAKE_USB REQUIRED libusb-1.0)

add_library(safet-fake-radio STATIC)
safet_sources(safet-fake-radio radio)
target_link_libraries(safet-fake-radio PUBLIC safet-dsp)

# A SoapySDR module, and a stand-in for libusb under Debian's own librtlsdr.
add_library(fakeSupport MODULE)
safet_sources(fakeSupport soapy)
target_link_libraries(fakeSupport PRIVATE PkgConfig::FAKE_SOAPY)
add_library(fakeUsb SHARED)
safet_sources(fakeUsb usb)
target_include_directories(fakeUsb SYSTEM PRIVATE ${FAKE_USB_INCLUDE_DIRS})
foreach(module fakeSupport fakeUsb)
    target_link_libraries(${module} PRIVATE safet-fake-radio)
    target_link_options(${module} PRIVATE LINKER:--exclude-libs,ALL)
    set_target_properties(${module} PROPERTIES
        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fakes/${module})
endforeach()

add_library(safet-fakes STATIC)
safet_sources(safet-fakes pluto rig)
target_link_libraries(safet-fakes PUBLIC fakeUsb safet-fake-radio safet-core safet-test-support
    PRIVATE PkgConfig::FAKE_SOAPY)
if(SAFET_SANITIZE)
    set(pace 0.125)
else()
    set(pace 1)
endif()
target_compile_definitions(safet-fakes PRIVATE
    SAFET_SOAPY_LIBDIR="${FAKE_SOAPY_LIBDIR}" SAFET_LIVE_PACE=${pace})
target_link_options(safet-fakes INTERFACE LINKER:--no-as-needed)
add_dependencies(safet-fakes fakeSupport)

# The real program, but for the libusb under it. Preloading that would upset the sanitizers.
add_executable(safe-t-on-fake-usb ${PROJECT_SOURCE_DIR}/app/main.cpp)
target_link_libraries(safe-t-on-fake-usb PRIVATE fakeUsb safet-app)
target_link_options(safe-t-on-fake-usb PRIVATE LINKER:--no-as-needed)

# They make every sample, in real time.
target_compile_options(safet-fake-radio PRIVATE -O3 -fno-trapping-math)
target_compile_options(fakeUsb PRIVATE -O2)
target_compile_options(safet-fakes PRIVATE -O2)
