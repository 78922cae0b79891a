forthrex_test(host host cpu6809_assembler)
