forthrex_test(strings_and_lists host forthrom)

add_test(NAME strings/descriptor-suite
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/descriptor-suite.sh $<TARGET_FILE:forthrex-cli>)
set_tests_properties(strings/descriptor-suite PROPERTIES SKIP_RETURN_CODE 77)

# What the examples must print.
function(example_test name output)
  add_test(NAME examples/${name}
           COMMAND forthrex-cli forth ${PROJECT_SOURCE_DIR}/assets/examples/${name}.fs)
  set_tests_properties(examples/${name} PROPERTIES PASS_REGULAR_EXPRESSION "${output}")
endfunction()
example_test(closures "score: 75 ")
example_test(strings "4500 frames.600 square units.\\[veni\\] \\[vidi\\] \\[vici\\] ")
example_test(lists "< 1200 900 700 450 300 > .of 41, the last is 31 .*add up to 23 ")
