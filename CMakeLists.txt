cmake_minimum_required(VERSION 3.22)
project(safe-t VERSION 2.0.0 DESCRIPTION "Distress beacon receiver" LANGUAGES CXX)

option(BUILD_TESTING "Build the tests and the benchmark" ON)
option(SAFET_WERROR "Treat compiler warnings as errors" OFF)
option(SAFET_UNITY "Compile each folder as one source: a faster build from scratch" OFF)
set(SAFET_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Only dsp gains from -O3, and asks for it.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/Targets.cmake)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Positioning Sql Multimedia Network)

add_subdirectory(core)
add_subdirectory(dsp)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
