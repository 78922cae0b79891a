; What the BIOS looks for in a cartridge.

        fcb "g GCE 4TH ",$80
        fdb $FD0D               ; the first of the BIOS's tunes
        fcb $F8,$50,$20,$C8     ; height, width, y, x
        fcb "FORTHREX",$80,0
        jmp boot

        fill 0,RUNTIME_START-*
