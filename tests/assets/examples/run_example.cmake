# CTest's own PASS_REGULAR_EXPRESSION ignores the exit status, so this script checks both.
execute_process(COMMAND ${CLI} forth ${SOURCE} OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
if(NOT printed MATCHES "${OUTPUT}")
  message(FATAL_ERROR "${SOURCE} printed:\n${printed}\nwhich does not match: ${OUTPUT}")
endif()
