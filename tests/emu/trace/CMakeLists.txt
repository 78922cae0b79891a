forthrex_test(trace trace forthrom)

add_test(NAME trace-command COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/command.sh $<TARGET_FILE:forthrex-cli>
                                    ${CMAKE_CURRENT_SOURCE_DIR}/samples)

file(GLOB_RECURSE traces CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/tests/*.trace ${PROJECT_SOURCE_DIR}/assets/*.trace)
foreach(trace IN LISTS traces)
  add_test(NAME ${trace} COMMAND forthrex-cli test ${trace} --pictures ${PROJECT_BINARY_DIR}/failures
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
