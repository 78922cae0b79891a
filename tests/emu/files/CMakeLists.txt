forthrex_test(files session cpu6809_assembler)
