; Draws a line from where the stick puts it, sounds 440 Hz, and counts presses of button 1.
presses equ $C880

        fcb "g GCE 2026",$80
        fdb $FEE6
        fcb $F8,$50,$20,$D0,"POINTER",$80,0

        clr presses
        ldu #tone
        jsr $F1AA       ; DP_to_D0
        jsr $F27D       ; Sound_Bytes
frame   jsr $F192       ; Wait_Recal
        jsr $F1BA       ; Read_Btns
        lda $C812
        beq .draw
        inc presses
.draw   jsr $F1F8       ; Joy_Digital
        jsr $F2A9       ; Intensity_7F
        clra
        ldb $C81B
        jsr $F2FC       ; Moveto_d_7F
        ldd #$4000
        jsr $F3DF       ; Draw_Line_d
shown   bra frame

tone    fcb 0,213,1,0,7,$3E,8,15,9,0,10,0,$FF
