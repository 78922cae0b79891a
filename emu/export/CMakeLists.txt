forthrex_library(exporting session forthrom cpu6809_disassembler)
file(GLOB parts CONFIGURE_DEPENDS flow/*.cpp trial/*.cpp)
target_sources(exporting PRIVATE ${parts})
forthrex_many_small_files(exporting)
