forthrex_test(forth-assembler host forthrom cpu6809_assembler)
