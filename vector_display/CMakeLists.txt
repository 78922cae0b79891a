find_library(STB_LIBRARY stb REQUIRED)
forthrex_library(vector_display ${STB_LIBRARY})
