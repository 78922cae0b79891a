add_library(fuzz_replay STATIC support/replay.cpp)
target_link_libraries(fuzz_replay PRIVATE files_io)

# forthrex_fuzzer(NAME DEPENDENCY...): NAME.cpp, with its samples and findings in the folder NAME.
function(forthrex_fuzzer name)
  add_executable(fuzz-${name} ${name}.cpp)
  target_link_libraries(fuzz-${name} PRIVATE ${ARGN}
                        $<IF:$<BOOL:${FORTHREX_FUZZ}>,-fsanitize=fuzzer,fuzz_replay>)
  set_target_properties(fuzz-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  file(GLOB samples CONFIGURE_DEPENDS ${name}/*)
  add_test(NAME fuzz-${name} COMMAND fuzz-${name} ${samples})
endfunction()

forthrex_fuzzer(assembler cpu6809_assembler files_io)
forthrex_fuzzer(cartridge session cpu6809_assembler)
forthrex_fuzzer(seed session forthrom)
forthrex_fuzzer(lesson learn)
forthrex_fuzzer(session session)
forthrex_fuzzer(state machine bios)
forthrex_fuzzer(trace trace)
if(FORTHREX_DESKTOP)
  forthrex_fuzzer(settings desktop_model)
endif()
