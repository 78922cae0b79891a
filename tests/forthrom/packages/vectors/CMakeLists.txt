forthrex_test(forth-vectors session forthrom)
