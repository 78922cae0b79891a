; The screen on which the player chooses the number of players and the game.

repeat_timer    equ Vec_Counter_1
idle_timer      equ Vec_Counter_2
still_held      equ Vec_RiseRun_Sign    ; Buttons count only once all have been let go.

; There are A choices of players and B of game. Zero leaves the question out. Returns with DP = $C8.
        entry Select_Game
        std Vec_Max_Players
        jsr DP_to_C8
        ldd <Vec_Max_Players
        tsta
        beq *+4
        lda #1
        tstb
        beq *+4
        ldb #1
        std <Vec_Num_Players
        ldd #$F850
        std <Vec_Text_HW
        sta <still_held
.changed
        ldd #12<<8|243
        std <repeat_timer
.frame  jsr Dec_3_Counters
        jsr Wait_Recal
        clra
        jsr Read_Btns_Mask
        jmp draw_options        ; A call would take more stack than programs leave.
.drawn  jsr DP_to_C8
        lda <Vec_Btn_State
        bne *+4
        sta <still_held
        lda <still_held
        bne .changed
        lda <repeat_timer
        bne .frame
        lda <Vec_Button_1_4
        bne .done
        lda <idle_timer
        beq .done

        lda <Vec_Button_1_1
        beq .game
        lda <Vec_Num_Players
        beq .game
        cmpa <Vec_Max_Players
        blo *+3
        clra
        inca
        sta <Vec_Num_Players
        bra .changed

.game   lda <Vec_Num_Game
        beq .frame
        ldb <Vec_Button_1_2
        bne .up
        ldb <Vec_Button_1_3
        beq .frame
        deca
        bne .store
        lda <Vec_Max_Games
        bra .store
.up     cmpa <Vec_Max_Games
        blo *+3
        clra
        inca
.store  sta <Vec_Num_Game
        bra .changed
.done   rts

; Shows the number A unless it is zero. Y points to its y, x, and then to a label's y, x and text.
        entry Display_Option
        ldx #Vec_Option_Text
        pshs a
        bsr Clear_Score
        lda ,s+
        lbne show_option
        rts

        section spill

show_option
        jsr Add_Score_a
        leau ,x
        ldd ,y++
        jsr Print_Str_d
        leau ,y
        jmp Print_Str_yx

draw_options
        jsr Intensity_7F
        ldy #.options
.next   pshs y
        lda [2,y]
        leay 4,y
        jsr Display_Option
        ldy [,s++]
        bne .next
        jmp Select_Game_code.drawn

; Each has the next option, its variable, and what Display_Option needs.
.options
        fdb .game, Vec_Num_Players
        fcb 32,-64, 64,-64
        fcc "PLAYER",end_of_text
.game   fdb 0, Vec_Num_Game
        fcb -32,-64, 1,-64
        fcc " GAME",end_of_text

        section fixed
