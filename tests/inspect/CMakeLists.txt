forthrex_test(inspect inspect forthrom cpu6809_assembler)
set_target_properties(test-inspect PROPERTIES UNITY_BUILD ON)
