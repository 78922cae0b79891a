forthrex_test(inspect inspect forthrom cpu6809_assembler)
set_target_properties(test-inspect PROPERTIES UNITY_BUILD ON)
target_compile_definitions(test-inspect PRIVATE
                           FORTHREX_PACKAGES_PROGRAM="${CMAKE_CURRENT_SOURCE_DIR}/packages.fs")
