# The core is a template, so it is all headers.
add_library(cpu6809 INTERFACE)
target_link_libraries(cpu6809 INTERFACE forthrex_common)

add_library(cpu6809_disassembler STATIC opcodes.cpp disassembler.cpp source_writer.cpp)
target_link_libraries(cpu6809_disassembler PUBLIC forthrex_common)

add_subdirectory(assembler)
