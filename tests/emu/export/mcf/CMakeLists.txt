# The export's trial run reports the error with which the game ends.
add_test(NAME mcf-export COMMAND forthrex-cli build ${CMAKE_CURRENT_SOURCE_DIR}/game.fs
                                 -o ${CMAKE_CURRENT_BINARY_DIR}/game.bin)
set_tests_properties(mcf-export PROPERTIES PASS_REGULAR_EXPRESSION "with error 99 in frame 0")
