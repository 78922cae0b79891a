; Solid lines from counted lists of y, x. DP = $D0, and X points to the list.
; A line stays lit until 9 cycles after the poll that sees the ramp end, so every cycle here shows.

        entry Mov_Draw_VLc_a
        lda ,x+
        bra Mov_Draw_VL_a
        entry Mov_Draw_VL_b
        stb <VIA_t1_cnt_lo
        bra Mov_Draw_VL
        entry Mov_Draw_VLcs
        ldd ,x++
        next Mov_Draw_VL_ab
        stb <VIA_t1_cnt_lo
        next Mov_Draw_VL_a
        sta Vec_Misc_Count
        next Mov_Draw_VL
        ldd ,x
        next Mov_Draw_VL_d
        sta <VIA_port_a
        sample_y
        nop
        leax 2,x
        hold_y
        stb <VIA_port_a
        ldd #$0000
        bra stroke

        entry Draw_VLc
        lda ,x+
        bra Draw_VL_a
        entry Draw_VL_b
        stb <VIA_t1_cnt_lo
        bra Draw_VL
        entry Draw_VLcs
        ldd ,x++
        next Draw_VL_ab
        stb <VIA_t1_cnt_lo
        next Draw_VL_a
        sta Vec_Misc_Count
        next Draw_VL
        ldd ,x
        next Draw_Line_d
        sta <VIA_port_a
        sample_y
        nop
        leax 2,x
        hold_y
        stb <VIA_port_a
        ldd #$00FF

; Runs the ramp with B in the shift register and 0 in A, then draws the rest of the list.
stroke  stb <VIA_shift_reg
        sta <VIA_t1_cnt_hi
        ldd #ramp_done
        until_ramp_done b
        clra
        sta <VIA_shift_reg
        lda Vec_Misc_Count
        deca
        bpl Draw_VL_a
        jmp Check0Ref
