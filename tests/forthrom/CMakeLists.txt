# Each *_test.fs runs on a fresh Forth, after the harness.
file(GLOB_RECURSE programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.fs)
foreach(program IN LISTS programs)
  string(REGEX REPLACE "_test.fs$" "" name ${program})
  add_test(NAME forth/${name}
           COMMAND forthrex-cli forth --max-cycles 4000000000 harness.fs ${program}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()

add_test(NAME forth/forth2012-suite
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/forth2012-suite.sh $<TARGET_FILE:forthrex-cli>)
set_tests_properties(forth/forth2012-suite PROPERTIES SKIP_RETURN_CODE 77)
