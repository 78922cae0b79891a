forthrex_test(terminal session)
target_sources(test-terminal PRIVATE ${PROJECT_SOURCE_DIR}/emu/cli/terminal/completion.cpp)
