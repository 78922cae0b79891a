; A BIOS that only jumps to address 0, so that these traces hold whatever the built-in one does.
        org     $E000
reset   lds     #$CBEA
        jmp     0
        fill    $FF, $FFFE-*
        fdb     reset
