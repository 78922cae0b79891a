add_library(files_assemble STATIC assemble_file.cpp)
target_link_libraries(files_assemble PUBLIC cpu6809_assembler files_io files_symbols)

add_executable(forthrex-asm main.cpp)
target_compile_definitions(forthrex-asm PRIVATE FORTHREX_VERSION="${PROJECT_VERSION}")
target_link_libraries(forthrex-asm PRIVATE files_assemble)
