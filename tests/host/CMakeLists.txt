forthrex_test(host host cpu6809_assembler)
target_sources(test-host PRIVATE ${PROJECT_SOURCE_DIR}/emu/cli/terminal/completion.cpp)
