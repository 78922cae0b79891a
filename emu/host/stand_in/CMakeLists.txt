# Stands in for emu/bios while that has no library.
forthrex_assemble(${CMAKE_CURRENT_BINARY_DIR}/stand_in.bin stand_in.asm)
forthrex_embed(stand_in ${CMAKE_CURRENT_BINARY_DIR}/stand_in.bin)
add_library(bios INTERFACE)
target_include_directories(bios INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(bios INTERFACE embedded_stand_in)
