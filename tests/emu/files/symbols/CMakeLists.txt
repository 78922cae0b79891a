forthrex_test(symbols files_assemble)
