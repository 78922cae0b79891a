; The start-up screen: the cartridge's title and tune inside our frame.

        section spill

; Starts the cartridge when title_frames have passed and the tune is over, or when a button is let go.
show_title
        lda Vec_Btn_State       ; The program gets this back, so that it sees no press or release.
        pshs a
        ldd #0
        sta Vec_Btn_State
        std Vec_Loop_Count
        inca
        sta Vec_Music_Flag
.frame  jsr DP_to_C8
        ldu header_tune
        jsr Init_Music_chk
        jsr Wait_Recal
        jsr Do_Sound
        bsr draw_title
        jsr Read_Btns
        lda Vec_Btn_State
        coma
        anda Vec_Prev_Btns
        bne .done
        ldx Vec_Loop_Count
        cmpx #title_frames
        blo .frame
        tst Vec_Music_Flag
        bne .frame
.done   clr Vec_Music_Flag
        ldx #Vec_Btn_State
        ldb #Vec_Button_2_4-Vec_Btn_State
        jsr Clear_x_b
        puls a
        sta Vec_Btn_State
        jsr settle

; Some programs take their random seed from timer 1, which runs on from the last title line.
; So the cycles from here to the cartridge matter.
        ldu #header_titles
        jsr Print_List_hw
        lbra hand_over

draw_title
        bsr draw_border
        ldd #$FA38
        std Vec_Text_HW
        ldd #$A0D4
        ldu #0                  ; The header starts with the copyright line.
        jsr Print_Str_d
        lda Vec_High_Score+4
        cmpa #' '
        beq .titles
        ldd #$5CE4
        ldu #Vec_High_Score
        jsr Print_Str_d
.titles jsr Intensity_7F
        ldu #header_titles
        jmp Print_List_hw

; A frame with cut corners, broken at the top by our name. It brightens over the first 32 frames.
draw_border
        ldd Vec_Loop_Count
        cmpd #$20
        blo .fade
        ldb #$20
.fade   addb #$3F
        tfr b,a
        jsr Intensity_a
        ldd #0
        jsr Moveto_d            ; Frees the integrators.
        ldx #.outline
        jsr Mov_Draw_VLcs
        jsr Reset0Ref
        ldu #.name
        jmp Print_Str_hwyx

.name   fcb $FA,$38,$7A,$DC
        fcc "FORTHREX",end_of_text
.outline
        fcb 12,$90              ; Vectors, scale
        fcb 104,44, 0,40, -16,16, -88,0, -88,0, -16,-16, 0,-84
        fcb 0,-84, 16,-16, 88,0, 88,0, 16,16, 0,40

        section fixed
