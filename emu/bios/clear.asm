; Filling memory at X.

; Silences the work buffer: all zeros, with every tone and noise off.
        entry Init_Music_Buf
        ldx #Vec_Music_Work
        ldb #13
        bsr Clear_x_b
        lda #$3F
        sta work_mixer-Vec_Music_Work,x
        rts

; These clear one byte more than the count.
        entry Clear_x_b
        clra
        bra Clear_x_d
        entry Clear_C8_RAM
        ldx #Vec_Snd_Shadow
        next Clear_x_256
        ldd #255
        next Clear_x_d
        clr d,x
        subd #1
        bpl Clear_x_d
        rts

; These fill from offset B, which is signed, down to 0.
        entry Clear_x_b_80
        lda #$80
        next Clear_x_b_a
        sta b,x
        decb
        bne Clear_x_b_a
        sta ,x
        rts
