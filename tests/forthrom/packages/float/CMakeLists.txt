forthrex_test(forth-float session forthrom)

add_test(NAME forth-float-suite
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/fp-suite.sh $<TARGET_FILE:forthrex-cli>)
set_tests_properties(forth-float-suite PROPERTIES SKIP_RETURN_CODE 77)
