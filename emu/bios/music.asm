; Playing tunes into the work buffer, a frame at each call. DP = $C8. docs/bios.md gives the format.

more_notes      equ $80
noise_note      equ $40
playing         equ $80
envelope_end    equ 31

        entry Init_Music_chk
        lda <Vec_Music_Flag
        bmi go_on
        beq no_music
        next Init_Music
        ldx #Note_Table
        next Init_Music_a
        stx <Vec_Freq_Table
        next Init_Music_x
        pulu d,x
        std <Vec_ADSR_Table
        stx <Vec_Twang_Table
        stu <Vec_Music_Ptr
        jsr Init_Music_Buf
        ldd #envelope_end<<8|envelope_end
        std <Vec_ADSR_Timers+1
        ldx #0
        stx <Vec_Music_Freq+2
        stx <Vec_Music_Freq+4
        ldd #1<<8|playing
        std <Vec_Music_Chan
        bra read_chord

go_on   jsr age_channels
        dec <Vec_Duration
        lbne voice_channels

; Each note takes the channel that has waited longest: A, C, B, A and so on.
read_chord
        ldb <Vec_Music_Chan
        decb
        bpl .start
        ldb #2
.start  stb <Vec_Music_Chan
        ldu #Vec_ADSR_Timers
        clr b,u
        ldx #mixer_masks
        abx
        lda <work_mixer
        ldb [Vec_Music_Ptr]
        bitb #noise_note
        beq .tone
        anda noise_on-mixer_masks,x
        ora tone_off-mixer_masks,x
        sta <work_mixer
        andb #31
        stb <work_noise
        bra .more
.tone   anda tone_on-mixer_masks,x
        ora noise_off-mixer_masks,x
        sta <work_mixer
        andb #63
        aslb
        ldu #Vec_Music_Freq
        lda <Vec_Music_Chan
        asla
        leau a,u
        ldx <Vec_Freq_Table
        ldd b,x
        std ,u
.more   pause 5
        ldx <Vec_Music_Ptr
        lda ,x+
        stx <Vec_Music_Ptr
        tsta
        bmi read_chord
        lda ,x+
        bmi Stop_Music
        stx <Vec_Music_Ptr
        anda #63
        sta <Vec_Duration
        jmp voice_channels

        entry Stop_Music
        jsr Init_Music_Buf
        clr <Vec_Music_Flag
        rts

        section spill

; The channels are addressed in full. Some games call the player with DP = $D0, and would otherwise
; have it write over the VIA's set-up.

; age CHANNEL: a step along the envelope and the vibrato table at X. The channels' vibratos repeat
; after 8, 9 and 10 frames, so that they drift apart.
age     macro
        lda Vec_ADSR_Timers+\1
        cmpa #envelope_end
        beq *+5
        inc Vec_ADSR_Timers+\1
        lda Vec_Music_Twang+2*\1
        inca
        cmpa #7+\1
        ble *+3
        clra
        tfr a,b
        andb #7
        ldb b,x
        std Vec_Music_Twang+2*\1
        endm

age_channels
        pause 41
        ldx <Vec_Twang_Table
        age 0
        age 1
        age 2
        rts

; voice CHANNEL: its volume from the envelope at Y, high nibble first, and its period.
voice   macro
        lda Vec_ADSR_Timers+\1
        lsra
        lda a,y
        bcs *+6
        lsra
        lsra
        lsra
        lsra
        anda #15
        sta work_volume_a-\1
        ldb Vec_Music_Twang+2*\1+1
        sex
        addd Vec_Music_Freq+2*\1
        std work_tone_a-2*\1
        endm

voice_channels
        pause 87
        ldy <Vec_ADSR_Table
        ldx #Vec_Freq_Table     ; Programs find these in X and U afterwards.
        ldu #Vec_Music_Freq
        voice 2
        voice 1
        voice 0
        returns zero
        rts

        section fixed
