forthrex_test(forth-model host forthrom)
