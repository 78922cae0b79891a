; Stores $42 in byte 1 of a DS2430A, as a game stores its high score.
send    macro
        lda     #\1
        jsr     byte
        endm

        fcb     "g GCE 2026",$80
        fdb     $FEE6
        fcb     $F8,$50,$20,$D0,"SCORES",$80,0

        jsr     wake
        send    $CC             ; To the only chip: copy the memory to the scratchpad.
        send    $F0
        jsr     wake
        send    $CC             ; Change a byte there.
        send    $0F
        send    $01
        send    $42
        jsr     wake
        send    $CC             ; Copy it back.
        send    $55
        send    $A5
        bra     *

byte    ldb     #8
.bit    ldx     #12
        lsra
        bcc     .pulse
        ldx     #0
.pulse  bsr     pulse
        ldx     #12
        bsr     delay
        decb
        bne     .bit
        rts

wake    ldx     #100
        bsr     pulse
        ldx     #100
delay   leax    -1,x
        bne     delay
        rts

; Pulls PB6 low, briefly if X is 0.
pulse   pshs    d
        ldd     #$819F
        sta     $D000
        lda     #$DF
        sta     $D002
        leax    ,x
        beq     .done
        bsr     delay
.done   stb     $D002
        puls    d,pc
