forthrex_library(host_trace host host_assemble)
