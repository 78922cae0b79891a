; Copying A + 1 or A bytes, at most 128, from U to X. The last byte goes first.

        entry Move_Mem_a_1
        ldb a,u
        stb a,x
        next Move_Mem_a
        deca
        bpl Move_Mem_a_1
no_music
        rts
