forthrex_test(vectrex host forthrom)
