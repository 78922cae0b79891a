file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(inspect STATIC ${sources})
target_link_libraries(inspect PUBLIC forthrex_common session machine bios forthrom cpu6809_disassembler)
forthrex_many_small_files(inspect)
