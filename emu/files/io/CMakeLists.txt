# Kept apart from the other files, since the BIOS is built with it.
forthrex_library(files_io)
