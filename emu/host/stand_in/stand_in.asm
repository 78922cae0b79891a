; Jumps past the cartridge header. Every routine is an RTS.
        org     $E000
reset   lds     #$CBEA
        lda     #$D0
        tfr     a,dp
        ldx     #13
.line   tst     ,x+
        beq     .go
        leax    3,x
.text   tst     ,x+
        bpl     .text
        bra     .line
.go     jmp     ,x
        fill    $39, $FFF2-*
        fdb     $CBF2, $CBF2, $CBF5, $CBF8, $CBFB, $CBFB, reset
