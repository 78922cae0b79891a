add_library(host_assemble STATIC assemble_file.cpp)
target_link_libraries(host_assemble PUBLIC cpu6809_assembler host_io)

add_executable(forthrex-asm main.cpp)
target_compile_definitions(forthrex-asm PRIVATE FORTHREX_VERSION="${PROJECT_VERSION}")
target_link_libraries(forthrex-asm PRIVATE host_assemble)
