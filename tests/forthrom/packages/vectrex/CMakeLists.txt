forthrex_test(vectrex session forthrom)
