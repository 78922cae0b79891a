; Text as seven sweeps of the beam, each lit by one row of every glyph. DP = $D0.
; The ramp is worked by hand, so the cycles between writes are the sizes on the screen.

first_row       equ Char_Table-$20
last_row        equ first_row+(glyph_rows-1)*glyph_count

        entry Print_Str
        stu Vec_Str_Ptr
        next Print_Str_Ptr
        jmp print_rows

        section spill

print_rows
        ldd #ramp_by_hand<<8
        stb >VIA_port_a
        sta <VIA_aux_cntl
        ldd #(ramp_off|mux_zero_ref|mux_off)<<8|ramp_off
        sta <VIA_port_b
        dec <VIA_port_b
        ldx #first_row

; The DAC is at zero, and feeds the zero reference. It goes on to Y, for a level sweep.
.row    lda #ramp_off|mux_off
        inc <VIA_port_b
        sta <VIA_port_b
        stb <VIA_port_b
        ldb Vec_Text_Width
        lda #mux_off
        hold_y
        pause 5
        stb <VIA_port_a
        ldu Vec_Str_Ptr
        ldb #ramp_off|mux_off
        sta >VIA_port_b
        pause 3
        lda ,u+
        bmi .return
.glyph  lda a,x                 ; 18 cycles, as long as the shift register needs
        sta <VIA_shift_reg
        lda ,u+
        bpl .glyph

.return lda #mux_off
        stb <VIA_port_b
        neg <VIA_port_a
        pause 2
        sta <VIA_port_b
        cmpx #last_row
        beq .done

; The way back takes as long as the way out, but for strings of fewer than two characters. For
; those the count wraps and the beam leaves the screen, as it does under the original.
        tfr u,d
        subd Vec_Str_Ptr
        subb #3
        andb #$7F
.back   pause 13
        decb
        bpl .back
        leax glyph_count,x
        ldd #(ramp_off|mux_off)<<8|mux_off
        sta <VIA_port_b

; Four cycles of ramp step down to the next row.
        ldb Vec_Text_Height
        stb <VIA_port_a
        dec <VIA_port_b
        ldb #mux_off
        pause 3
        sta <VIA_port_b
        clr <VIA_port_a
        stb <VIA_port_b
        sta <VIA_port_b
        ldd #(mux_zero_ref|mux_off)<<8|ramp_off
        pause 2
        sta <VIA_port_b
        dec <VIA_port_b
        bra .row

.done   lda #ramp_by_timer
        sta <VIA_aux_cntl
        jmp Reset0Ref

        section fixed
