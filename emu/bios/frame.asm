; Pacing frames with timer 2, and choosing the direct page.

        entry Wait_Recal
        jmp count_frame

; Waits for the flags in A.
        entry Wait_Frame
        bita <VIA_int_flags
        beq Wait_Frame
        next Set_Refresh
        ldx Vec_Rfrsh
        stx <VIA_t2_lo
        jmp Recalibrate

        entry DP_to_D0
        lda #via_page
        tfr a,dp
        rts

        entry DP_to_C8
        lda #ram_page
        tfr a,dp
        rts

        section spill

count_frame
        ldd Vec_Loop_Count
        addd #1
        std Vec_Loop_Count
        ldd #frame_done<<8|via_page
        tfr b,dp
        pause 6
        jmp Wait_Frame

        section fixed
