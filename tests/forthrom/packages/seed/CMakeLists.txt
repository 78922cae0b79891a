add_test(NAME seed/upstream-demo
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/upstream-demo.sh $<TARGET_FILE:forthrex-cli>)
set_tests_properties(seed/upstream-demo PROPERTIES SKIP_RETURN_CODE 77)
