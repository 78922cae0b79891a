; Explosions in the work buffer, a frame at each call. DP = $C8.

; When bit 7 of Vec_Expl_Flag is set, U points to the channels, noise sweep, volume sweep and speed.
        entry Explosion_Snd
        lda <Vec_Expl_Flag
        bmi .start
        lda <Vec_Expl_Timer
        beq .idle
        suba <Vec_Expl_4
        bpl .play
        clrb
        stb <Vec_Expl_Timer
        jmp Set_Amplitude
.idle   rts

.start  jsr start_explosion
        lda #$7F
.play   sta <Vec_Expl_Timer

; A negative sweep is a fixed value. Zero follows the timer down, and a positive one goes up.
        lda <Vec_Expl_ChanA
        beq .volume
        lda <Vec_Expl_Timer
        lsra
        lsra
        ldb <Vec_Expl_2
        beq .noise
        coma
        tstb
        bpl .noise
        lda <Vec_Expl_2
.noise  sta <work_noise

.volume ldb <Vec_Expl_3
        bmi .set
        ldb <Vec_Expl_Timer
        lsrb
        lsrb
        lsrb
        cmpb #7
        bls .sweep
        cmpb #15
        adcb #0
.sweep  lda <Vec_Expl_3
        beq .set
        eorb #15
.set    bsr Set_Amplitude

        ldb <Vec_Expl_ChanB
        beq .mix
        jsr retune_channel

; The mixer's bits are set for silence, so this clears those of the explosion.
.mix    lda <Vec_Expl_1
        coma
        anda <work_mixer
        pause 2
        sta <work_mixer
        rts

; Gives the volume B to the channels in Vec_Expl_Chans.
        entry Set_Amplitude
        ldx #work_volume_a+1
        lda <Vec_Expl_Chans
        beq .done
.next   leax -1,x
        lsra
        bcc .next
        stb ,x
        tsta
        bne .next
.done   rts

        at Bit_Table
        fcb $01,$02,$04,$08,$10,$20,$40,$80

; For channels A, B and C. A bit of the mixer that is set switches its sound off.
mixer_masks
noise_on        fcb ~$08,~$10,~$20
tone_off        fcb $01,$02,$04
tone_on         fcb ~$01,~$02,~$04
noise_off       fcb $08,$10,$20

; The two corners that Recalibrate visits, for programs that make the trip themselves.
        fcb $7F,$7F,$80,$80

        section spill

; The next of the tone channels in B, in the order C, B, A, takes a random pitch.
retune_channel
        ldx #tone_off
.turn   dec <Vec_Expl_Chan
        bpl .try
        lda #2
        sta <Vec_Expl_Chan
.try    lda <Vec_Expl_Chan
        pause 10
        bitb a,x
        beq .turn
        jsr Random
        anda #15
        ldx #.coarse_periods
        lda a,x
        ldx #work_tone_a
        clrb
        subb <Vec_Expl_Chan
        aslb
        leax b,x
        sta ,x
        lda <Vec_Random_Seed+1
        sta 1,x
        rts

; Only low tones rumble.
.coarse_periods
        fcb 5,7,9,11,13,15,6,7,8,9,10,11,12,13,14,15

start_explosion
        pause 56
        anda #$7F
        sta <Vec_Expl_Flag
        ldd 2,u
        std <Vec_Expl_3
        ldd ,u
        std <Vec_Expl_1
        anda #$38
        sta <Vec_Expl_ChanA
        ldb <Vec_Expl_1
        andb #$07
        stb <Vec_Expl_ChanB
        lsra
        lsra
        lsra
        ora <Vec_Expl_ChanB
        sta <Vec_Expl_Chans
        lda #2
        sta <Vec_Expl_Chan
        rts

        section fixed
