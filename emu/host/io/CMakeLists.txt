# Kept apart from the rest of the host, since the BIOS is built with it.
forthrex_library(host_io)
