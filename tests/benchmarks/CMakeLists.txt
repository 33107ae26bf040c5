add_executable(safe-t-benchmark)
safet_sources(safe-t-benchmark .)
target_link_libraries(safe-t-benchmark PRIVATE safet-trials safet-fakes safet-widgets)
add_dependencies(safe-t-benchmark safe-t safe-t-on-fake-usb)
