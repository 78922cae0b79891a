; Writing to the sound chip. DP = $D0.

; Register A takes the value B, and so does its place in the shadow. A is kept, and B becomes 1.
        entry Sound_Byte
        ldx #Vec_Snd_Shadow
        next Sound_Byte_x
        stb a,x
        next Sound_Byte_raw
; The 3D titles time the pulses to the imager's motor with this, so each cycle counts. There is no
; time to stack A, which comes back from the port.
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

        entry Clear_Sound
        jmp clear_sound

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
        jmp send_changes

        section spill_2

; put_shadowed: as Sound_Byte_x, without the call. The ports are neighbours, so one store ends the
; address strobe and puts the value on the bus.
put_shadowed macro
        stb a,x
        pshs a
        sta <VIA_port_a
        lda #psg_address
        sta <VIA_port_b
        lda #mux_off
        std <VIA_port_b
        ldd #psg_write<<8|mux_off
        sta <VIA_port_b
        stb <VIA_port_b
        puls a
        endm

; Register 14 becomes 0, and then 13 down to 0 become 1. Programs that go on to set only some
; registers sound as they do because of those ones.
clear_sound
        ldx #Vec_Snd_Shadow
        ldd #14<<8
.next   put_shadowed
        pause 11
        deca
        bpl .next
        jmp Init_Music_Buf

; From register 13 down. Returns with A = -1 and U past the buffer.
send_changes
        ldu #Vec_Music_Work
        lda #14
.scan   deca
        bmi .done
        ldb ,u+
        cmpb a,x
        beq .scan
        put_shadowed
        pause 5
        bra .scan
.done   rts

        section fixed
