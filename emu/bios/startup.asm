; From reset to the cartridge's code.

started         equ $7321
header_year     equ $0006
header_end      equ $000A
header_tune     equ $000B
header_titles   equ $000D
title_frames    equ 126

        entry Cold_Start
        lds #Vec_Default_Stk
        jsr Init_OS
        ldx #started
        cmpx Vec_Cold_Flag
        beq Warm_Start
        stx Vec_Cold_Flag
        inc Vec_RiseRun_Len     ; Tells the program that the power has just come on.
        ldd #6<<8|8             ; Where the original's power-on tune leaves each vibrato
        sta Vec_Music_Twang
        sta Vec_Music_Twang+2
        stb Vec_Music_Twang+4
        ldx #Vec_High_Score
        jsr Clear_Score
        bra Warm_Start

; Z is set if the bytes at X start with those at U, which end with a zero.
starts_with
.next   lda ,u+
        beq .done
        cmpa ,x+
        beq .next
.done   rts

signature       fcc "g GCE ",0
forth_year      fcc "4TH ",0

        entry Warm_Start
        lds #Vec_Default_Stk
        jsr DP_to_D0
        ldx #0
        ldu #signature
        bsr starts_with
        lbne no_cartridge
        lda header_end
        cmpa #end_of_text
        lbne no_cartridge
        ldx #header_year
        ldu #forth_year
        bsr starts_with
        beq start_at_once
        tst header_titles
        beq start_at_once
        jmp show_title

; Passes over the titles, and leaves the text variables as printing them would.
start_at_once
        bsr settle
        ldd #$F848
        ldu #header_titles
.line   std Vec_Text_HW
        tst ,u
        beq hand_over
        ldd ,u
        leau 4,u
        stu Vec_Str_Ptr
.skip   tst ,u+
        bpl .skip
        bra .line

; U is at the zero that ends the header.
hand_over
        ldx Vec_Loop_Count
        ldy Vec_ADSR_Table
        ldd #1
        jmp 1,u

; Programs start from what the title screen leaves behind, so it is the same however that went.
settle  jsr Init_Music_Buf
        jsr Do_Sound
        jsr Intensity_7F
        ldd #$7FCC
        sta <VIA_t1_cnt_lo
        stb Vec_Pattern
        ldx #title_frames
        cmpx Vec_Loop_Count
        bls .done
        stx Vec_Loop_Count
.done   rts

; Four steps of a dash that crawls along a line.
        at Pattern_Table
        fcb %11100000,%00111000,%00001110,%00000011
