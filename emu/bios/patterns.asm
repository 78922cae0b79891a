; Lines that are lit, dark or dashed by a pattern. DP = $D0, and X points to the list.

; Each vector is a pattern, y and x. A positive pattern after the first ends the list.
        entry Draw_VLp_FF
        ldb #$FF
        bra Draw_VLp_b
        entry Draw_VLp_7F
        ldb #$7F
        bra Draw_VLp_b
        entry Draw_VLp_scale
        ldb ,x+
        next Draw_VLp_b
        stb <VIA_t1_cnt_lo
        next Draw_VLp
        ldd 1,x
        sta <VIA_port_a
        sample_y
        lda ,x
        leax 3,x
        hold_y
        stb <VIA_port_a
        sta <VIA_shift_reg
        clr <VIA_t1_cnt_hi
        ldd #ramp_done
        until_ramp_done b
        clra
        sta <VIA_shift_reg
        lda ,x
        ble Draw_VLp
        jmp Check0Ref

; A counted list, dashed by reloading Vec_Pattern each time that it has shifted out.
        entry Draw_Pat_VL_aa
        deca
        next Draw_Pat_VL_a
        sta Vec_Misc_Count
        next Draw_Pat_VL
        ldd ,x
        next Draw_Pat_VL_d
        sta <VIA_port_a
        sample_y
        leax 2,x
        hold_y
        stb <VIA_port_a
        ldb #ramp_done
        lda Vec_Pattern
        sta <VIA_shift_reg
        clr <VIA_t1_cnt_hi
        bitb >VIA_int_flags
        beq .dash
        clr <VIA_shift_reg      ; A list that ends in so short a line skips Check0Ref.
        lda Vec_Misc_Count
        bne Draw_Pat_VL_aa
        rts
.again  pause 5
.dash   sta <VIA_shift_reg
        nop
        bitb <VIA_int_flags
        beq .again
        lda Vec_Misc_Count
        clr <VIA_shift_reg
        tsta
        bne Draw_Pat_VL_aa
        jmp Check0Ref

; Each vector follows a mode: negative dashed, 0 dark, 1 the end, more solid.
        entry Draw_VL_mode
        lda Vec_0Ref_Enable
        clr Vec_0Ref_Enable
        pshs a
.next   lda ,x+
        bpl .plain
        bsr Draw_Pat_VL
        bra .next
.plain  beq .dark
        deca
        bne .solid
        puls a
        sta Vec_0Ref_Enable
        jmp Check0Ref
.solid  jsr Draw_VL
        bra .next
.dark   jsr Mov_Draw_VL
        bra .next
