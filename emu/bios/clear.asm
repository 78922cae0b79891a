; Filling memory at X.

; Silences the work buffer: all zeros, with every tone and noise off.
        entry Init_Music_Buf
        jmp silence_buffer

; These clear one byte more than the count.
        entry Clear_x_b
        clra
        bra Clear_x_d
        entry Clear_C8_RAM
        ldx #Vec_Snd_Shadow
        next Clear_x_256
        ldd #255
        next Clear_x_d
        jmp clear_block

; These fill from offset B, which is signed, down to 0.
        entry Clear_x_b_80
        lda #$80
        next Clear_x_b_a
        sta b,x
        decb
        bne Clear_x_b_a
        sta ,x
        rts

        section spill_2

; Returns with X at the buffer, D = $3FFF, and the carry set, which Polar Rescue goes on to use.
silence_buffer
        ldx #Vec_Music_Work+14
        ldd #0
.pair   std ,--x
        cmpx #Vec_Music_Work
        bne .pair
        ldb #24
        jsr Delay_b
        pause 2
        orcc #1
        lda #$3F
        sta work_mixer
        rts

; A page at a time, from the top. Returns with D = -1. A negative count clears only its own byte.
clear_block
        tsta
        bmi .single
.byte   clr d,x
        subb #1
        bcc .byte
        deca
        bpl .byte
        rts
.single clr d,x
        subd #1
        rts

        section fixed
