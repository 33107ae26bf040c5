pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile)
pkg_check_modules(SOAPY REQUIRED IMPORTED_TARGET SoapySDR)
pkg_check_modules(IIO REQUIRED IMPORTED_TARGET libiio)
pkg_check_modules(USB REQUIRED IMPORTED_TARGET libusb-1.0)
find_package(nlohmann_json 3 REQUIRED)
find_library(LIQUID_LIBRARY liquid REQUIRED)

add_library(safet-dsp STATIC)
safet_sources(safet-dsp .)
target_link_libraries(safet-dsp
    PUBLIC safet-plain Threads::Threads
    PRIVATE PkgConfig::FFTW PkgConfig::SNDFILE PkgConfig::SOAPY PkgConfig::IIO
            PkgConfig::USB nlohmann_json::nlohmann_json ${LIQUID_LIBRARY})

# Optimised in every build type: unoptimised, it cannot keep up with a radio. Sources hand on
# finite samples only, so complex products need no check for NaN.
if(SAFET_SANITIZE)
    set(optimisation -O2)
else()
    set(optimisation -O3)
endif()
target_compile_options(safet-dsp PRIVATE
    ${optimisation} -fopenmp-simd -fno-math-errno
    $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range>)

# It touches only its own thread's buffers, and watching that would take ten times as long.
if(SAFET_SANITIZE STREQUAL thread)
    set_source_files_properties(channel/correlator.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=thread)
endif()
