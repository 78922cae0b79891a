forthrex_test(strings_and_lists session forthrom)

add_test(NAME strings/descriptor-suite
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/descriptor-suite.sh $<TARGET_FILE:forthrex-cli>)
set_tests_properties(strings/descriptor-suite PROPERTIES SKIP_RETURN_CODE 77)
