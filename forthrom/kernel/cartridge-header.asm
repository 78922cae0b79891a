; What the BIOS looks for in a cartridge.

        fcb "g GCE 4TH ",$80
        fdb $FD0D               ; the first of the BIOS's tunes
        fcb $F8,$50,$20,$C8     ; height, width, y, x
        fcb "FORTHREX",$80,0
        jmp boot

; A program that runs the xt 0 takes the text above for instructions, and arrives here.
        fill $12,RUNTIME_START-6-*      ; NOP
bad_xt  ldd #-9
        jmp throw
