; Writing to the sound chip. DP = $D0.

; Register A takes the value B, and so does its place in the shadow.
        entry Sound_Byte
        ldx #Vec_Snd_Shadow
        next Sound_Byte_x
        stb a,x
        next Sound_Byte_raw
        sta <VIA_port_a
        lda #psg_address
        sta <VIA_port_b
        lda #mux_off
        sta <VIA_port_b
        lda <VIA_port_a
        stb <VIA_port_a
        ldb #psg_write
        stb <VIA_port_b
        ldb #mux_off
        stb <VIA_port_b
        rts

; Sound_Byte leaves 1 in B, and so in every register but the first. Programs that go on to set only
; some registers sound as they do because of it.
        entry Clear_Sound
        ldd #14<<8
.next   bsr Sound_Byte
        deca
        bpl .next
        jmp Init_Music_Buf

; U points to pairs of register and value, and then a negative register.
        entry Sound_Bytes
        ldx #Vec_Snd_Shadow
        bra Sound_Bytes_x
.write  bsr Sound_Byte_x
        next Sound_Bytes_x
        ldd ,u++
        bpl .write
        rts

; Sends the registers in which the work buffer differs from the shadow.
        entry Do_Sound
        ldx #Vec_Snd_Shadow
        next Do_Sound_x
        lda #13
        ldu #Vec_Music_Work
.next   ldb ,u+
        cmpb a,x
        beq .same
        bsr Sound_Byte_x
.same   deca
        bpl .next
        rts
