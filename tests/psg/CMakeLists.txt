forthrex_test(psg psg)
