add_test(NAME examples/quid COMMAND forthrex-cli forth ${PROJECT_SOURCE_DIR}/assets/examples/quid.fs)
set_tests_properties(examples/quid PROPERTIES PASS_REGULAR_EXPRESSION
                     "transfer submit ... done.*does not balance.*double spend.*80 quid.*block 0")
