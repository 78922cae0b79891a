forthrex_test(forth-float host forthrom)
