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

; axis N: reads that axis, if Vec_Joy_Mux has a channel for it. The reader jumps back to X with the
; position in B, since a call and a return would take too long.
axis    macro
        lda Vec_Joy_Mux+\1
        beq *+17
        sta <VIA_port_b
        clr <VIA_port_a
        dec <VIA_port_b
        ldx #*+6
        jmp read_axis
        stb Vec_Joy_1_X+\1
        endm

; A negative count asks for the analog reading. Both return with the count zero and X at it.
        entry Joy_Analog
        dec Vec_Misc_Count
        next Joy_Digital
        pause 4
        axis 0
        pause 8
        axis 1
        pause 8
        axis 2
        pause 8
        axis 3
        jmp sticks_read

        section spill

spread  macro
        ldb Vec_Buttons
        andb #\1
        stb ,x+
        endm

; Finds the buttons newly pressed, and gives each its own byte at X. A holds the present state.
spread_buttons
        ldb Vec_Prev_Btns
        comb
        stb Vec_Buttons
        anda Vec_Buttons
        sta Vec_Buttons
        spread $01
        spread $02
        spread $04
        spread $08
        spread $10
        spread $20
        spread $40
        spread $80
        pause 55
        clrb
        returns zero|overflow|carry
        rts

; try BIT: flips that bit of the DAC, which B follows, unless the stick is above it. Then sets the
; next bit, if the resolution allows.
try     macro
        lda #comparator
        bita <VIA_port_b
        bne *+8
        eorb #\1
        pause 8
        stb <VIA_port_a
        if \1>1
        lda Vec_Joy_Resltn
        cmpa #\1>>1
        lbeq .done
        orb #\1>>1
        pause 6
        stb <VIA_port_a
        endif
        endm

sticks_read
        ldx #Vec_Misc_Count
        clr ,x
        lda #mux_off
        sta <VIA_port_b
        rts

; The stick has about 150 cycles to charge the comparator's input. A digital reading then asks which
; side of the centre it is on, and whether it is past half way on that side.
read_axis
        ldb #30
.settle decb
        bne .settle
        lda Vec_Misc_Count
        bmi approximate_axis
        pause 3
        lda #comparator
        inc <VIA_port_b
        bita <VIA_port_b
        bne .above
        ldb #-$40
        stb <VIA_port_a
        bita <VIA_port_b
        bne .centre
        jmp ,x
.above  ldb #$40
        stb <VIA_port_a
        bita <VIA_port_b
        bne .done
        pause 3
.centre clrb
.done   jmp ,x

; Successive approximation, from the sign down. B starts at zero.
approximate_axis
        pause 3
        try $80
        try $40
        try $20
        try $10
        try $08
        try $04
        try $02
        try $01
        pause 13
.done   pause 4
        jmp ,x

        section fixed
