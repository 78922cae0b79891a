forthrex_library(trace session files_assemble)
forthrex_many_small_files(trace)
target_compile_definitions(trace PRIVATE FORTHREX_VERSION="${PROJECT_VERSION}")
