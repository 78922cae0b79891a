forthrex_test(export host_export)
