# The part that is plain C++, so that dsp can use it without Qt.
add_library(safet-plain STATIC)
safet_sources(safet-plain message events)
target_compile_options(safet-plain PRIVATE -O2)

set(countries_file ${PROJECT_SOURCE_DIR}/resources/countries.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${countries_file})
file(READ ${countries_file} countries)
file(CONFIGURE OUTPUT generated/countries.inc CONTENT "R\"tsv(@countries@)tsv\"\n" @ONLY)
target_include_directories(safet-plain PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

add_library(safet-core STATIC)
safet_sources(safet-core situation history export check)
set_target_properties(safet-core PROPERTIES AUTOMOC ON)
target_link_libraries(safet-core PUBLIC safet-plain Qt6::Core Qt6::Positioning PRIVATE Qt6::Sql)
