pkg_check_modules(Qrencode REQUIRED IMPORTED_TARGET libqrencode)
add_library(safet-widgets STATIC)
safet_sources(safet-widgets .)
set_target_properties(safet-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(safet-widgets
    PUBLIC safet-core Qt6::Widgets Qt6::Charts
    PRIVATE Qt6::Multimedia Threads::Threads PkgConfig::Qrencode)

set(resources ${PROJECT_SOURCE_DIR}/resources)
qt_add_resources(safet-widgets maps BASE ${resources} PREFIX / OPTIONS --no-compress
    FILES ${resources}/qml/TileMap.qml)

# Qt has had Location again since 6.5. Without it there is only the bundled chart.
find_package(Qt6 QUIET OPTIONAL_COMPONENTS Location QuickWidgets)
if(TARGET Qt6::Location AND TARGET Qt6::QuickWidgets)
    target_compile_definitions(safet-widgets PUBLIC SAFET_HAS_LOCATION)
    target_link_libraries(safet-widgets PUBLIC Qt6::QuickWidgets)
endif()
