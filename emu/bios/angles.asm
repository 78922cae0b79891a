; Magnitudes, arctangents and sines. A turn is 64.

; The flags that go with a sine.
is_negative     equ $80
is_one          equ $01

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
.done   stb <Vec_Angle
        lda <Vec_Angle
        puls x,pc

; The cosine or sine of A: its size in A, in 256ths, and its flags in B.
        entry Get_Rise_Idx
        adda #16
        next Get_Run_Idx
        ldx #Sine_Table
        clrb
        bita #32
        beq .half
        ldb #is_negative
.half   anda #31
        cmpa #16
        bne .size
        incb
.size   lda a,x
        rts

; Stores the sine and cosine of Vec_Angle. DP = $C8.
        entry Get_Rise_Run
        pshs x
        lda <Vec_Angle
        bsr Get_Run_Idx
        std <Vec_Run_Index
        lda <Vec_Angle
        bsr Get_Rise_Idx
        std <Vec_Rise_Index
        puls x,pc
