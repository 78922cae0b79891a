include(/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake)
# C's longjmp, which FreeType uses, must work in the same way as C++'s exceptions.
set(CMAKE_C_FLAGS_INIT "-sSUPPORT_LONGJMP=wasm")
set(CMAKE_CXX_FLAGS_INIT "-fwasm-exceptions -sSUPPORT_LONGJMP=wasm")
