; Magnitudes, arctangents and sines. A turn is 64.

; The flags that go with a sine.
is_negative     equ $80
is_one          equ $01
is_growing      equ $01         ; In the table, where is_one is a place higher.

; Turns the table's flags in B into a sine's. The carry then says that the size is growing.
unpack_flags macro
        asrb
        andb #is_negative|is_one
        endm

        entry Bitmask_a
        ldx #Bit_Table
        lda a,x
        rts

        entry Abs_a_b
        tsta
        magnitude a
        next Abs_b
        tstb
        magnitude b
        rts

; The angle from the x axis to y, x = A, B goes in A, B and Vec_Angle. DP = $C8.
; It is looked up in the first eighth of a turn, and then reflected into place.
        entry Rise_Run_Angle
        pshs d,x
        bsr Abs_a_b
        stb <Vec_Angle
        cmpa <Vec_Angle
        ror <Vec_Angle          ; Negative if x is the larger.
        bpl .fit
        exg a,b
        bra .fit
.halve  lsra
        lsrb
.fit    cmpa #9
        bhi .halve
        std <Vec_RiseRun_Tmp
        ldx #arctangent_rows
        addb a,x
        ldx #arctangents
        ldb b,x
        lda <Vec_Angle
        bmi .x_sign
        negb
        addb #16
.x_sign lda 1,s
        bpl .y_sign
        negb
        addb #32
.y_sign lda ,s++
        bpl .done
        negb
        addb #64
.done   clra                    ; And the carry.
        stb <Vec_Angle
        lda <Vec_Angle
        puls x,pc

; The cosine or sine of A: its size in A, in 256ths, and its flags in B.
        entry Get_Rise_Idx
        adda #16
        next Get_Run_Idx
        anda #63
        asla
        ldx #signed_sines
        ldd a,x
        unpack_flags
        ldx #Sine_Table         ; Programs find this in X afterwards.
        tsta
        rts

; Stores the sine and cosine of Vec_Angle, and returns the cosine in D. DP = $C8.
        entry Get_Rise_Run
        jmp store_sines

        section spill_3

store_sines
        pshs x
        ldb <Vec_Angle
        andb #63
        aslb
        ldx #signed_sines
        abx
        pause 40
        ldd ,x
        unpack_flags
        std <Vec_Run_Index
        ldd 2*16,x
        unpack_flags
        std <Vec_Rise_Index
        puls x,pc

; four_sines FLAGS, SIZES: entries of the table below.
four_sines macro
        fcb \2,\1, \3,\1, \4,\1, \5,\1
        endm

rising  macro
        four_sines \1, 0,25,50,74
        four_sines \1, 98,121,142,162
        four_sines \1, 181,198,213,226
        four_sines \1, 237,245,251,255
        endm

falling macro
        fcb 255,\1|is_one<<1, 255,\1, 251,\1, 245,\1
        four_sines \1, 237,226,213,198
        four_sines \1, 181,162,142,121
        four_sines \1, 98,74,50,25
        endm

; The size and flags of each sine, for a turn and a quarter, so that a cosine is 16 entries on.
signed_sines
        rising is_growing
        falling 0
        rising is_negative|is_growing
        falling is_negative
        rising is_growing

        section fixed
