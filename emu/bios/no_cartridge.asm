; With nothing to start, the screen says so and tests the controllers.

pad_text        equ $C880       ; A glyph for each of four buttons

no_cartridge
        lds #Vec_Default_Stk
        jsr Init_OS
.frame  jsr Wait_Recal
        jsr Do_Sound
        clra
        jsr Read_Btns_Mask
        jsr Joy_Analog
        jsr Reset0Ref
        jsr draw_border
        ldu #.message
        jsr Print_List_hw
        ldy #Vec_Button_1_1
        ldx #Vec_Joy_1_X
        ldb #-48
        bsr draw_pad
        ldx #Vec_Joy_2_X
        ldb #48
        bsr draw_pad
        bra .frame

.message
        fcb $F8,$48,$50,$BA
        fcc "NO CARTRIDGE",end_of_text
        fcb $FB,$30,$2C,$B2
        fcc "MINE STORM NEEDS THE",end_of_text
        fcb $FB,$30,$1C,$CD
        fcc "ORIGINAL BIOS",end_of_text
        fcb 0

; Draws at x = B the stick whose axes are at X, and the buttons at Y. Y moves on to the next pad's.
draw_pad
        pshs b,x
        lda #-32
        jsr Moveto_d_7F
        ldx #.box
        jsr Mov_Draw_VLcs
        ldd #$8181              ; Back to the middle of the box
        jsr Moveto_d
        ldb [1,s]
        ldx 1,s
        lda 1,x
        jsr Moveto_d
        ldx #.marker
        jsr Mov_Draw_VLcs
        jsr Reset0Ref

        ldu #pad_text
.button lda #$64                ; A ring, or a disc while the button is down
        tst ,y+
        beq .store
        inca
.store  sta ,u+
        cmpu #pad_text+4
        bne .button
        lda #end_of_text
        sta ,u
        ldd #$F848
        std Vec_Text_HW
        puls b,x
        subb #22
        lda #-72
        ldu #pad_text
        jmp Print_Str_d

.box    fcb 8,$18, 127,127, 0,-127, 0,-127, -127,0, -127,0, 0,127, 0,127, 127,0, 127,0
.marker fcb 4,$08, 40,0, -40,40, -40,-40, 40,-40, 40,40
