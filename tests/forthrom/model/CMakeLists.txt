forthrex_test(forth-model session forthrom)
