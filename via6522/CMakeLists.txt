forthrex_library(via6522)
