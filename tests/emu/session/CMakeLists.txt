forthrex_test(session session cpu6809_assembler forthrom)
