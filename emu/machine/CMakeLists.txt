forthrex_library(machine via6522 psg vector_display)
