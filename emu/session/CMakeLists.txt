forthrex_library(session files)
