; Buttons and sticks. DP = $D0.

button_register equ 14

; A bit of A that is 0 makes that button count for as long as it is held.
        entry Read_Btns_Mask
        anda Vec_Btn_State
        sta Vec_Btn_State
        next Read_Btns
        ldb Vec_Btn_State
        stb Vec_Prev_Btns
        ldx #Vec_Button_1_1
        lda #button_register
        sta <VIA_port_a
        ldd #psg_address<<8|mux_off
        sta <VIA_port_b
        nop
        stb <VIA_port_b
        clra
        sta <VIA_DDR_a
        ldd #psg_read<<8|mux_off
        sta <VIA_port_b
        nop
        lda <VIA_port_a
        coma
        sta Vec_Btn_State
        stb <VIA_port_b
        ldb #$FF
        stb <VIA_DDR_a
        jmp spread_buttons

; A negative count asks for the analog reading.
        entry Joy_Analog
        dec Vec_Misc_Count
        next Joy_Digital
        ldx #Vec_Joy_Mux
.axis   lda ,x+
        bne .read
.next   cmpx #Vec_Joy_Mux+4
        bne .axis
        clr Vec_Misc_Count
        lda #mux_off
        sta <VIA_port_b
        rts

.read   sta <VIA_port_b
        clr <VIA_port_a
        dec <VIA_port_b
        ldb #32
.settle decb
        bpl .settle
        lda Vec_Misc_Count
        lbmi approximate_axis
        lda #comparator
        inc <VIA_port_b
        ldb #$40
        bita <VIA_port_b
        bne .above
        negb
        stb <VIA_port_a
        bita <VIA_port_b
        beq axis_read
        bra .centre
.above  pause 2
        stb <VIA_port_a
        bita <VIA_port_b
        bne axis_read
.centre clrb
axis_read
        stb Vec_Joy_1_X-Vec_Joy_Mux-1,x
        pause 3
        bra Joy_Analog_code.next

        section spill

; Finds the buttons newly pressed, and gives each its own byte at X. A holds the present state.
spread_buttons
        ldb Vec_Prev_Btns
        comb
        stb Vec_Buttons
        anda Vec_Buttons
        sta Vec_Buttons
        ldb #1
.button stb ,x
        anda ,x
        sta ,x+
        lda Vec_Buttons
        aslb
        bne .button
        rts

; Successive approximation, from the sign down to the bit in Vec_Joy_Resltn. The count holds the
; bit on trial, and B the value on the DAC.
approximate_axis
        ldd #$8000
        sta Vec_Misc_Count
.bit    lda #comparator
        bita <VIA_port_b
        bne .keep
        eorb Vec_Misc_Count
        stb <VIA_port_a
.keep   lda Vec_Misc_Count
        lsra
        beq .done
        cmpa Vec_Joy_Resltn
        beq .done
        sta Vec_Misc_Count
        orb Vec_Misc_Count
        stb <VIA_port_a
        bra .bit
.done   lda #$FF
        sta Vec_Misc_Count
        jmp axis_read

        section fixed
