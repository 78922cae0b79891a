forthrex_library(trace session files_assemble)
