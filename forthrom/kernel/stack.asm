; The stack words. The compiler has faster forms of most; these are what EXECUTE runs.

        word "noop"     ; ( -- ) Do nothing.
noop    rts

        word "?dup"     ; ( x -- 0 | x x ) Copy x unless it is zero.
        subd #0
        beq noop
        word "dup"      ; ( x -- x x ) Copy the top cell.
        pshu d
        rts

        word "2drop"    ; ( x1 x2 -- ) Discard two cells.
two_drop
        leau 2,u
        word "drop"     ; ( x -- ) Discard the top cell.
        pulu d
        rts

        word "nip"      ; ( x1 x2 -- x2 ) Discard the second cell.
        leau 2,u
        rts

        word "swap"     ; ( x1 x2 -- x2 x1 ) Exchange the top two cells.
        ldx ,u
        std ,u
        tfr x,d
        rts

        word "over"     ; ( x1 x2 -- x1 x2 x1 ) Copy the second cell.
        pshu d
        ldd 2,u
        rts

        word "tuck"     ; ( x1 x2 -- x2 x1 x2 ) Copy the top cell below the second.
        ldx ,u
        std ,u
        pshu x
        rts

        word "rot"      ; ( x1 x2 x3 -- x2 x3 x1 ) Bring the third cell to the top.
        ldy 2,u
        ldx ,u
        stx 2,u
        std ,u
        tfr y,d
        rts

        word "-rot"     ; ( x1 x2 x3 -- x3 x1 x2 ) Put the top cell third.
        ldx 2,u
        std 2,u
        ldd ,u
        stx ,u
        rts

        word "2dup"     ; ( x1 x2 -- x1 x2 x1 x2 ) Copy the top pair.
        ldx ,u
        pshu d
        pshu x
        rts

        word "2over"    ; ( x1 x2 x3 x4 -- x1 x2 x3 x4 x1 x2 ) Copy the second pair.
        pshu d
        ldx 6,u
        pshu x
        ldd 6,u
        rts

        word "2swap"    ; ( x1 x2 x3 x4 -- x3 x4 x1 x2 ) Exchange the top two pairs.
        ldx ,u
        ldy 4,u
        stx 4,u
        sty ,u
        ldx 2,u
        std 2,u
        tfr x,d
        rts

        word "pick"     ; ( xu ... x0 u -- xu ... x0 xu ) Copy the cell u places down.
        aslb
        rola
        ldd d,u
        rts

        word "roll"     ; ( xu ... x0 u -- ... x0 xu ) Bring the cell u places down to the top.
roll    aslb
        rola
        leax d,u
        ldy ,x
        pshs u
        bra .test
.shift  ldd ,--x
        std 2,x
.test   cmpx ,s
        bne .shift
        leas 2,s
        leau 2,u
        tfr y,d
        rts

        word "depth"    ; ( -- n ) The number of cells on the data stack.
        pshu d
        nop             ; if that push met the guard, the stack moves now
        ldd sp0
        pshs u
        subd ,s++
        asra
        rorb
        subd #1
        rts

        word "sp@"      ; ( x -- x addr ) The address of the top cell of the data stack.
        pshu d
        nop
        tfr u,d
        rts

        word "sp!"      ; ( addr -- ) Make the cell at addr the top of the data stack.
        tfr d,u
        pulu d
        rts

; The words below step around their own return address.

        word "rp@"      ; ( -- addr ) The address of the top cell of the return stack.
        pshu d
        leax 2,s
        tfr x,d
        rts

        word "rp!"      ; ( addr -- ) Make the cell at addr the top of the return stack.
        puls x
        tfr d,s
        pulu d
        jmp ,x

        word ">r"       ; ( x -- ) ( R: -- x ) Move a cell to the return stack.
        ldx ,s
        std ,s
        pulu d
        jmp ,x

        word "r>"       ; ( -- x ) ( R: x -- ) Move a cell from the return stack.
        pshu d
        puls x
        puls d
        jmp ,x

        word "r@"       ; ( -- x ) ( R: x -- x ) Copy the top cell of the return stack.
        pshu d
        ldd 2,s
        rts

        word "rdrop"    ; ( R: x -- ) Discard the top cell of the return stack.
        puls x,y
        jmp ,x

        word "2>r"      ; ( x1 x2 -- ) ( R: -- x1 x2 ) Move a pair to the return stack.
        puls y
        pulu x
        pshs d,x
        pulu d
        jmp ,y

        word "2r>"      ; ( -- x1 x2 ) ( R: x1 x2 -- ) Move a pair from the return stack.
        puls y
        pshu d
        puls d,x
        pshu x
        jmp ,y

        word "2r@"      ; ( -- x1 x2 ) ( R: x1 x2 -- x1 x2 ) Copy a pair from the return stack.
        pshu d
        ldx 4,s
        pshu x
        ldd 2,s
        rts

        word "n>r"      ; ( i*x n -- ) ( R: -- i*x n ) Move n cells and n to the return stack.
n_to_r  puls y
        pshs d          ; n stays on top, and each cell goes in below it
        bra .test
.move   ldx ,s
        pshs x
        pulu x
        stx 2,s
.test   subd #1
        bpl .move
        pulu d
        jmp ,y

        word "nr>"      ; ( -- i*x n ) ( R: i*x n -- ) Bring back what N>R moved.
n_r_from
        puls y
        pshu d
        ldd ,s
        bra .test
.move   ldx 2,s
        pshu x
        puls x
        stx ,s
.test   subd #1
        bpl .move
        puls d
        jmp ,y
