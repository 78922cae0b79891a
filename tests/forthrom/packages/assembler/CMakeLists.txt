forthrex_test(forth-assembler session forthrom cpu6809_assembler)
