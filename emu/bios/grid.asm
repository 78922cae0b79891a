; Lines on a grid of 8 units, from the list at Y. DP = $D0.
; A group is a byte of flags and count, then a byte for each vector: y and x as signed nibbles.

grid_group      equ $C880
grid_dark_start equ $80
grid_last       equ $20

        entry Draw_Grid_VL
        lda ,y+
        sta grid_group
.vector lda ,y
        anda #$F0
        asra
        ldb ,y+
        aslb
        aslb
        aslb
        aslb
        asrb
        dec grid_group
        bmi .dark
        jsr Draw_Line_d
        lda grid_group
        bita #15
        bne .vector
        bita #grid_last
        beq Draw_Grid_VL
        rts
.dark   jsr Mov_Draw_VL_d
        lda grid_group
        anda #~grid_dark_start&$FF
        sta grid_group
        bra .vector
