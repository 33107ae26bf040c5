# .ci/fuzz links these with libFuzzer. Here they are only compiled, so that the warnings and
# clang-tidy cover them.
add_library(safet-fuzz OBJECT)
safet_sources(safet-fuzz .)
set_target_properties(safet-fuzz PROPERTIES UNITY_BUILD OFF AUTOMOC OFF)
target_link_libraries(safet-fuzz PRIVATE Qt6::Core Qt6::Positioning)
