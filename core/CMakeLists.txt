# The part that is plain C++, so that dsp can use it without Qt.
add_library(safet-plain STATIC)
safet_sources(safet-plain message events nmea)
target_compile_options(safet-plain PRIVATE -O2)

foreach(table countries magnetic-model)
    set(file ${PROJECT_SOURCE_DIR}/resources/${table}.tsv)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    file(READ ${file} text)
    file(CONFIGURE OUTPUT generated/${table}.inc CONTENT "R\"tsv(@text@)tsv\"\n" @ONLY)
endforeach()
target_include_directories(safet-plain PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

pkg_check_modules(Geographic REQUIRED IMPORTED_TARGET geographiclib)
add_library(safet-core STATIC)
safet_sources(safet-core navigation typed bearings search situation history export check diagnosis chart)
set_target_properties(safet-core PROPERTIES AUTOMOC ON)
target_link_libraries(safet-core PUBLIC safet-plain Qt6::Core Qt6::Positioning Qt6::Sql PRIVATE PkgConfig::Geographic)
target_include_directories(safet-core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
qt_add_resources(safet-core coast BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / OPTIONS --no-compress
    FILES ${PROJECT_SOURCE_DIR}/resources/chart/world.chart)
