forthrex_test(forth-vectors host forthrom)

add_test(NAME examples/wireframe
         COMMAND forthrex-cli forth --max-cycles 200000000
                 ${PROJECT_SOURCE_DIR}/assets/examples/wireframe.fs ${CMAKE_CURRENT_SOURCE_DIR}/wireframe.fs)
