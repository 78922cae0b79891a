# example_test(NAME OUTPUT): the example must succeed, and print something that matches OUTPUT.
function(example_test name output)
  add_test(NAME examples/${name}
           COMMAND ${CMAKE_COMMAND} -DCLI=$<TARGET_FILE:forthrex-cli> -DOUTPUT=${output}
                   -DSOURCE=${PROJECT_SOURCE_DIR}/assets/examples/${name}.fs
                   -P ${CMAKE_CURRENT_SOURCE_DIR}/run_example.cmake)
endfunction()
example_test(closures "score: 75 ")
example_test(strings "4500 frames.600 square units.\\[veni\\] \\[vidi\\] \\[vici\\] ")
example_test(lists "< 1200 900 700 450 300 > .of 41, the last is 31 .*add up to 23 ")
example_test(quid "transfer submit ... done.*does not balance.*double spend.*80 quid.*block 0")

add_test(NAME examples/wireframe
         COMMAND forthrex-cli forth --max-cycles 200000000
                 ${PROJECT_SOURCE_DIR}/assets/examples/wireframe.fs ${CMAKE_CURRENT_SOURCE_DIR}/wireframe.fs)

add_test(NAME examples/metacompiling
         COMMAND forthrex-cli build ${PROJECT_SOURCE_DIR}/assets/examples/metacompiling.fs
                 -o ${CMAKE_CURRENT_BINARY_DIR}/metacompiling.bin)
