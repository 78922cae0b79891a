forthrex_test(export exporting)
