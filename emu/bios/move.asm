; Moving the dark beam, and returning it to the centre. DP = $D0.

; Frees the integrators, and starts the ramp with Y held and B on the DAC.
launch  macro
        lda #not_zeroing
        sta <VIA_cntl
        clr <VIA_shift_reg
        hold_y
        stb <VIA_port_a
        clra
        sta <VIA_t1_cnt_hi
        endm

        entry Recalibrate
        jmp sweep_corners

; X points to y and x of 16 bits each.
        entry Moveto_x_7F
        lda #$7F
        sta <VIA_t1_cnt_lo
        lda ,x
        ldb 2,x
        bra Moveto_d

        entry Moveto_d_7F
        sta <VIA_port_a
        pshs d
        lda #$7F
        sta <VIA_t1_cnt_lo
        sample_y
        bra start_move

        entry Moveto_ix_FF
        ldb #$FF
        bra Moveto_ix_b
        entry Moveto_ix_7F
        ldb #$7F
        next Moveto_ix_b
        stb <VIA_t1_cnt_lo
        next Moveto_ix
        ldd ,x++
        next Moveto_d
        sta <VIA_port_a
        sample_y
        pshs d
start_move
        launch
        jmp finish_move

        entry Reset0Ref_D0
        jmp zero_from_any_page

        entry Check0Ref
        lda Vec_0Ref_Enable
        beq pen_reset
        next Reset0Ref
        ldd #zeroing
        stb <VIA_cntl
        sta <VIA_shift_reg
        next Reset_Pen
        ldd #(mux_zero_ref|mux_off)<<8|mux_zero_ref
        clr <VIA_port_a
        sta <VIA_port_b
        stb <VIA_port_b
        stb <VIA_port_b         ; The hold charges.
        eorb #mux_zero_ref|mux_off
        stb <VIA_port_b
pen_reset
        rts

        entry Reset0Int
        ldd #zeroing
        stb <VIA_cntl
        sta <VIA_shift_reg
        rts

        section spill

; The faster the beam has moved, the longer it is given to settle. The signs decide when the
; timer is first polled.
finish_move
        lda ,s+
        magnitude a
        ldb ,s
        magnitude b
        stb ,s
        ora ,s+
        pause 3
        ldb #ramp_done
        cmpa #$40
        bhi .fast
        pause 7
        until_ramp_done b
        rts
.fast   cmpa #$64
        bhi .faster
        pause 9
        until_ramp_done b
        pause 18
        lda #0                  ; The carry stays.
        rts
.faster pause 12
        until_ramp_done b
        pause 38
        clra
        rts

zero_from_any_page
        lda #via_page
        tfr a,dp
        pause 8
        jmp Reset0Ref

; corner RATE, CYCLES: a move along the diagonal that first looks at the timer after CYCLES.
corner  macro
        ldb #\1
        stb <VIA_port_a
        sample_y
        pause 7
        launch
        lda #ramp_done
        pause \2-2
        until_ramp_done a
        endm

; The monitor blanks itself if the beam stays near the centre, so each frame visits two corners.
sweep_corners
        ldx #Char_Table         ; Programs find this in X after Wait_Recal.
        lda #$FF
        pause 6
        sta <VIA_t1_cnt_lo
        pause 6
        corner $7F, 57
        pause 53
        ldd #zeroing
        stb <VIA_cntl
        sta <VIA_shift_reg
        pause 18
        corner $80, 71
        pause 44
        jmp Reset0Ref

        section fixed
