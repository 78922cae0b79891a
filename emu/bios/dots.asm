; Brightness and dots. DP = $D0.

        entry Intensity_1F
        lda #$1F
        bra Intensity_a
        entry Intensity_3F
        lda #$3F
        bra Intensity_a
        entry Intensity_5F
        lda #$5F
        bra Intensity_a
        entry Intensity_7F
        lda #$7F
        next Intensity_a
        sta <VIA_port_a
        sta Vec_Brightness
        ldd #(mux_brightness|mux_off)<<8|mux_brightness
        sta <VIA_port_b
        stb <VIA_port_b
        stb <VIA_port_b         ; The hold charges.
        eorb #mux_brightness|mux_off
        stb <VIA_port_b
        rts

; Lights the beam for 5 cycles for each count of the dwell.
flash   macro
        lda #$FF
        sta <VIA_shift_reg
        ldb Vec_Dot_Dwell
        decb
        bne *-1
        clr <VIA_shift_reg
        endm

        entry Dot_ix_b
        stb Vec_Dot_Dwell
        next Dot_ix
        ldd ,x++
        next Dot_d
        bsr Moveto_d
        next Dot_here
        flash
        rts

        entry Dot_List
        jmp counted_dots

; Each dot follows a byte that is zero or negative.
        entry Dot_List_Reset
        lda ,x+
        bgt Reset0Ref
        jmp marked_dot

        section spill

next_dot macro
        ldd ,x++
        pause 2
        jsr Moveto_d
        flash
        endm

counted_dots
        next_dot
        tst Vec_Misc_Count
        beq .done
        dec Vec_Misc_Count
        pause 4
        bra counted_dots
.done   pause 2
        jmp Reset0Ref

marked_dot
        next_dot
        pause 4
        jmp Dot_List_Reset

        section fixed
