forthrex_library(psg)
