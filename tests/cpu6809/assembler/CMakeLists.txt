forthrex_test(assembler cpu6809_assembler machine)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME assembler-codelib COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/codelib.py)
set_tests_properties(assembler-codelib PROPERTIES SKIP_RETURN_CODE 77
                     ENVIRONMENT FORTHREX_BUILD=${PROJECT_BINARY_DIR})
