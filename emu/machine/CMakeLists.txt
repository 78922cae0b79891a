forthrex_embed(cartridges ${PROJECT_SOURCE_DIR}/assets/cartridges.tsv)
forthrex_library(machine via6522 psg vector_display)
target_link_libraries(machine PRIVATE embedded_cartridges)
