# The app as forthrex.js and forthrex.wasm. The page that loads them is packaging/cross/web/page.
add_executable(forthrex main.cpp)
target_link_libraries(forthrex PRIVATE desktop)
target_link_options(forthrex PRIVATE
    --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sWASM_BIGINT -sALLOW_MEMORY_GROWTH
    -sINITIAL_MEMORY=64MB -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sFORCE_FILESYSTEM
    --js-library ${CMAKE_CURRENT_SOURCE_DIR}/library.js -sEXPORTED_FUNCTIONS=_malloc,_free
    -sEXPORTED_RUNTIME_METHODS=FS,ENV,ccall,lengthBytesUTF8,stringToUTF8)
