; Placing strings, singly and in lists. DP = $D0, and U points to the data.

infinity        equ $6C

        entry Print_Str_hwyx
        ldd ,u++
        std Vec_Text_HW
        next Print_Str_yx
        ldd ,u++
        next Print_Str_d
        jsr Moveto_d_7F
        jmp settle_and_print

        at Print_List_hw-2
sized_line
        bsr Print_Str_hwyx
        next Print_List_hw
        lda ,u
        bne sized_line
        rts

        entry Print_List
        bsr Print_Str_yx
        next Print_List_chk
        lda ,u
        bne Print_List
        rts

; Prints the count B, a dash and the glyph A at y, x = X.
        entry Print_Ships_x
        ldx ,x
        next Print_Ships
        jmp print_ships

        section spill

settle_and_print
        pause 24
        jmp Print_Str

; The text is built below the stack, clear of what printing pushes. An interrupt would spoil it, but
; programs leave no more room than this.
print_ships
        leau -13,s
        sta 2,u
        lda #'-'
        sta 1,u
        lda #end_of_text
        sta 3,u
        cmpb #9
        bls .digit
        ldb #infinity-'0'
.digit  addb #'0'
        stb ,u
        tfr x,d
        pause 11
        jmp Print_Str_d

        section fixed
