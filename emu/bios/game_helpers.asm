; The lower half of the original ROM holds Mine Storm. Early cartridges borrow these routines from
; it, and lay out their RAM as it does.

button_mask     equ $C880
stick_axes      equ $C881       ; 2 bytes, as in Vec_Joy_Mux
active_player   equ $C89B       ; 0 or 2
game_timers     equ $C89C       ; Four of: frames left, and a routine to call at zero
timer_size      equ 3
first_score     equ $C8A8
second_score    equ $C8AF
star_groups     equ $CB71       ; 8 addresses
star_scales     equ $CB81       ; 8 bytes

first_place     equ $7FA0
second_place    equ $7F10

times_8 macro
        sex
        aslb
        rola
        aslb
        rola
        aslb
        rola
        endm

        section spill_2

; The speed A in the direction B, times 8 or 16, as 16-bit steps in Y and X. DP = $C8.
        entry Displace_8
        pshs d
        jsr Rise_Run_Y
        sta ,-s
        times_8
        tfr d,x
        ldb ,s+
        jmp y_times_8

        entry Displace_16
        bsr Displace_8
        pshs d
        tfr y,d
        leay d,y
        tfr x,d
        aslb
        rola
        tfr d,x
        leax ,x                 ; The flags describe X.
        puls d,pc

y_times_8
        times_8
        tfr d,y
        leay ,y                 ; The flags describe Y.
        puls d,pc

        section spill_3

; Points each group of stars at its dots, and spreads the groups' scales evenly.
        entry Init_Stars
        ldx #Star_Table
        ldy #star_groups
        ldu #star_scales
        lda #$16
        ldb #8
.group  sta ,u+
        adda #15
        stx ,y++
        leax 8,x
        decb
        bne .group
        rts

; A random y in A, and in B an x that is on the screen.
        entry Random_Position
        jsr Random
        pshs a
.again  jsr Random
        cmpa #$60
        bgt .again
        cmpa #-$60
        blt .again
        tfr a,b
        tstb
        puls a,pc

; A random angle in B that is at least 4 from either axis.
        entry Random_Cone
        pshs a
        jsr Random
        pause 8
        tfr a,b
        andb #63
        anda #15
        cmpa #4
        bhs .high
        addb #4
.high   cmpa #12
        bls .done
        subb #4
.done   returns 0
        puls a,pc

; These draw at y, x = Y, or at the 16-bit y and x that Y points to. DP = $D0.
        entry Dot_y
        pshs d
        bsr full_scale
        tfr y,d
dot_at  jsr Dot_d
        jsr Reset0Ref
        puls d,pc

        entry Dot_iy
        pshs d
        bsr full_scale
        lda ,y
        ldb 2,y
        bra dot_at

full_scale
        lda #$7F
        sta <VIA_t1_cnt_lo
        rts

; The list at X is drawn at the scale B.
        entry Draw_VLp_y
        pshs d,x
        tfr y,d
        jsr Moveto_d_7F
        bra draw_list

        entry Draw_VLp_iy
        pshs d,x
        leax ,y
        jsr Moveto_x_7F
draw_list
        ldx 2,s
        ldb 1,s
        jsr Draw_VLp_b
        puls d,x,pc

; As Print_Str_hwyx, but no register changes.
        entry Print_Str_Saved
        pshs d,x,u
        bsr full_scale
        jsr Print_Str_hwyx
        puls d,x,u,pc

; Returns with Y at the string and U past it.
        entry Print_Str_y
        pshs d,x,u
        tfr y,d
        jsr Moveto_d_7F
        jmp print_and_restore

        entry Print_Score
        bsr score_style
        lda active_player
        beq first_player
second_player
        ldy #second_place
        ldu #second_score
        bra Print_Str_y
first_player
        ldy #first_place
        ldu #first_score
        bra Print_Str_y

        entry Print_Scores
        bsr score_style
        bsr first_player
        lda Vec_Num_Players
        bne second_player
        rts

score_style
        jsr Intensity_7F
        ldd #$FC38
        std Vec_Text_HW
        rts

; run_timer NUMBER
run_timer macro
        lda game_timers+\1*timer_size
        beq *+11
        dec game_timers+\1*timer_size
        bne *+6
        jsr [game_timers+\1*timer_size+1]
        endm

; Starts a frame, shows the score, reads the controllers and runs the timers.
        entry Wait_Game_Frame
        jsr Wait_Recal
        pshs dp
        jsr Recalibrate
        jsr Print_Score
        ldd stick_axes
        std Vec_Joy_Mux_1_X
        std Vec_Joy_Mux_2_X
        lda button_mask
        jsr Read_Btns_Mask
        jsr Joy_Digital

; Counts down each timer that is running, and calls the routine of one that reaches zero. A routine
; may change any register, and may start a later timer. Pulls DP before it returns.
        next Run_Timers
        lda #ram_page
        tfr a,dp
        run_timer 0
        run_timer 1
        run_timer 2
        run_timer 3
        puls dp,pc

print_and_restore
        jsr Print_Str
        puls d,x,y,pc
