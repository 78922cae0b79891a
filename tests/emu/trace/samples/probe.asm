; Uses every kind of input. Each frame it notes the controls in RAM, echoes the serial port, sounds
; a tone while button 1 is down, and draws a line whose slope follows the buttons.
frames  equ     $C880
buttons equ     $C881           ; A bit for each one that is down.
stick   equ     $C882           ; $20 while pad 1 is to the right.
pen     equ     $C883           ; 2 once the pen has seen the beam.

        org     0
        ldd     #$9FFF
        std     $D002
        lda     #$80            ; Timer 1 times the ramp.
        sta     $D00B
        clr     frames
        lda     #$3E            ; The prompt.
        sta     $7FFB
        ldd     #$0064          ; Channel A plays 937.5 Hz.
        bsr     sound
        ldd     #$073E
        bsr     sound

frame   ldd     #$3075
        std     $D008
        inc     frames
        lda     #14
        bsr     select
        clr     $D003
        lda     #$89
        sta     $D000
        ldb     $D00F
        comb
        stb     buttons
        lda     #$81
        sta     $D000
        com     $D003
        andb    #1
        negb
        andb    #15
        lda     #8
        bsr     sound
        bra     pot

; Writes B to the PSG's register A.
sound   bsr     select
        stb     $D00F
        lda     #$91
        bra     strobe
select  sta     $D00F
        lda     #$99
strobe  sta     $D000
        lda     #$81
        sta     $D000
        rts

pot     clr     $D00F
        lda     $D000
        anda    #$20
        sta     stick
        lda     $D00D
        anda    #2
        sta     pen

        ldd     #$8464          ; Brightness 100.
        bsr     hold
        lda     #$80
        ldb     buttons
        andb    #$0F
        bsr     hold
        lda     #50
        sta     $D00F
        lda     #$EE            ; Lit, and free to move.
        sta     $D00C
        ldd     #$C800
        std     $D004
        lda     #$40
.ramp   bita    $D00D
        beq     .ramp
        lda     #$CC
        sta     $D00C

wait    tst     $7FFC
        beq     .timer
        lda     $7FFD
        sta     $7FFB
.timer  lda     #$20
        bita    $D00D
        beq     wait
        jmp     frame

; Gives B to the sample-and-hold that port B's value A selects.
hold    stb     $D00F
        bra     strobe
        fill    $FF, $100-*
