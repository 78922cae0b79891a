forthrex_test(learn learn forthrom cpu6809_assembler)
