; Fetching, storing and moving.

        word "@"        ; ( addr -- x ) Fetch a cell.
        tfr d,x
        ldd ,x
        rts

        word "c@"       ; ( c-addr -- char ) Fetch a byte.
        tfr d,x
        clra
        ldb ,x
        rts

        word "2@"       ; ( addr -- x1 x2 ) Fetch a pair: x2 is at addr.
        tfr d,x
        ldd 2,x
        pshu d
        ldd ,x
        rts

        word "!"        ; ( x addr -- ) Store a cell.
        tfr d,x
        pulu d
store_d std ,x
        pulu d
        rts

        word "+!"       ; ( n addr -- ) Add n to a cell.
        tfr d,x
        pulu d
        addd ,x
        bra store_d

        word "on"       ; ( addr -- ) Store true.
        tfr d,x
        ldd #-1
        bra store_d

        word "off"      ; ( addr -- ) Store false.
        tfr d,x
        clra
        clrb
        bra store_d

        word "2!"       ; ( x1 x2 addr -- ) Store a pair: x2 goes to addr.
        tfr d,x
        pulu d,y
        sty 2,x
        bra store_d

        word "c!"       ; ( char c-addr -- ) Store a byte.
        tfr d,x
        pulu d
        stb ,x
        pulu d
        rts

        word "count"    ; ( c-addr1 -- c-addr2 u ) The text of a counted string.
        tfr d,x
        clra
        ldb ,x+
        pshu x
        rts

        word "fill"     ; ( c-addr u char -- ) Store char in u bytes.
fill_bytes
        pshs u
        ldx 2,u
        tfr b,a
        tfr d,y
        ldb 1,u         ; single bytes first, until a multiple of 16 is left
        andb #15
        beq .blocks
.byte   sta ,x+
        decb
        bne .byte
.blocks pshs x
        ldd 2,u
        addd ,u
        tfr d,u         ; PSHU is the fastest store, and it works downwards
        tfr y,d
        tfr y,x
        bra .test
.block  pshu d,x,y
        pshu d,x,y
        pshu d,x
.test   cmpu ,s
        bne .block
        puls x,u
        jmp two_drop_and_load

        word "cmove"    ; ( c-addr1 c-addr2 u -- ) Copy u bytes one by one, the lowest first.
cmove   ldx ,u
        ldy 2,u
        addd ,u
        std ,u
        bra .test
.byte   lda ,y+
        sta ,x+
.test   cmpx ,u
        bne .byte
two_drop_and_load
        leau 4,u
        pulu d
        rts

        word "cmove>"   ; ( c-addr1 c-addr2 u -- ) Copy u bytes one by one, the highest first.
cmove_up
        ldx ,u
        ldy 2,u
        leax d,x
        leay d,y
        bra .test
.byte   lda ,-y
        sta ,-x
.test   cmpx ,u
        bne .byte
        bra two_drop_and_load

        word "move"     ; ( addr1 addr2 u -- ) Copy u bytes; the areas may overlap.
move    pshs d,u
        ldd ,u
        subd 2,u
        cmpd ,s
        blo .down       ; the target begins inside the source
        ldx ,u
        ldd ,s
        addd ,u
        ldu 2,u
        tfr d,y
        ldb 1,s
        sty ,s
        bitb #1         ; one byte, two and four, until a multiple of 8 is left
        beq .two
        lda ,u+
        sta ,x+
.two    bitb #2
        beq .four
        pulu y
        sty ,x++
.four   bitb #4
        beq .test
        pulu d,y
        std ,x++
        sty ,x++
        bra .test
.block  pulu d,y
        std ,x
        sty 2,x
        pulu d,y
        std 4,x
        sty 6,x
        leax 8,x
.test   cmpx ,s
        bne .block
.done   puls x,u
        bra two_drop_and_load

.down   ldd ,s
        ldx 2,u
        leax d,x
        ldy ,u
        sty ,s
        leau d,y
        andb #3
        beq .check
.last   lda ,-x
        sta ,-u
        decb
        bne .last
        bra .check
.cells  leax -4,x
        ldd ,x
        ldy 2,x
        pshu d,y
.check  cmpu ,s
        bne .cells
        bra .done
