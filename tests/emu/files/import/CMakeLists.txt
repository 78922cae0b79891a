forthrex_test(import session forthrom)
