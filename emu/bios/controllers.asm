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
        clr ,x                  ; Vec_Misc_Count
        lda #mux_off
        sta <VIA_port_b
        rts

.read   sta <VIA_port_b
        clr <VIA_port_a
        dec <VIA_port_b
        lda Vec_Misc_Count
        bmi .analog
        ldb #32
.settle decb
        bne .settle
        lda #comparator
        inc <VIA_port_b
        bita <VIA_port_b
        beq .below
        ldb #$40
        stb <VIA_port_a
        bita <VIA_port_b
        bne axis_read
        bra .centre
.analog jmp approximate_axis
.below  ldb #-$40
        stb <VIA_port_a
        bita <VIA_port_b
        beq axis_read
.centre clrb
axis_read
        stb Vec_Joy_1_X-Vec_Joy_Mux-1,x
        bra Joy_Analog_code.next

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
        pause 61
        clrb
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

; Successive approximation, from the sign down.
approximate_axis
        ldb #30
.settle decb
        bne .settle
        pause 6
        try $80
        try $40
        try $20
        try $10
        try $08
        try $04
        try $02
        try $01
        pause 13
.done   jmp axis_read

        section fixed
