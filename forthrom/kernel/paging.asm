; Reaching code and data in other pages. Each routine puts the caller's page back in the window.

        const "far-call",*      ; the page and the address of the code follow the call
far_call
        puls x
        leax 3,x
        ldy WINDOW
        pshs x,y
        ldy -3,x
        ldx -2,x
        sty WINDOW
        jsr ,x
        const "far-return",*
        puls x,y
        sty WINDOW
        jmp ,x

; Run the word whose name token is in X. The word finds that token in Y.
execute_far
        cmpx #CONSOLE_RAM_END
        bhs .token
        cmpx #CONSOLE_RAM
        blo .token
        jmp ,x
.token  ldy WINDOW
        pshs d,y
        tfr x,d
        leay ,x
        bsr map_header
        lda H_PAGE,x
        beq no_such_word        ; unused RAM
        ldx H_CODE,x
        cmpx #WINDOWS
        bhs no_such_word        ; unused ROM
        sta WINDOW
        puls d
        jsr ,x
        const "execute-return",*
unmap   puls x
        stx WINDOW
        rts
no_such_word
        jmp bad_xt

; Map the header whose name token is in D, and point X at it.
map_header
        adda #NT_TO_PAGE
        sta WINDOW
        lda #32
        mul
        adda #WINDOW_START>>8
        tfr d,x
        rts

        const "do-far-constant",*       ; the code of every constant in ROM
far_constant
        pshu d
        tfr y,d
        bsr map_header
        ldd H_DATA,x
        rts

; ( addr page -- ) Map the page and point X at addr; Y keeps the page that was there.
map_far ldy WINDOW
        stb WINDOW
        pulu x
        rts

; ( nt offset -- ) The same, for a field of a header.
map_field
        ldy WINDOW
        pshs b
        pulu d
        adda #NT_TO_PAGE        ; MAP_HEADER, which is worth repeating here
        sta WINDOW
        lda #32
        mul
        adda #WINDOW_START>>8
        tfr d,x
        puls b
        abx
        rts

; ( addr -- ) The same, for an address in the code being compiled.
map_code
        ldy WINDOW
        tfr d,x
        ldb code_page+1
        stb WINDOW
        rts

        inner "h@"      ; ( nt offset -- x )
h_fetch bsr map_field
        bra far_fetch
        inner "code@"   ; ( addr -- x )
        bsr map_code
        bra far_fetch
        inner "page@"   ; ( addr page -- x )
        bsr map_far
far_fetch
        ldd ,x
        sty WINDOW
        rts

        inner "hc@"     ; ( nt offset -- char )
        bsr map_field
        bra far_c_fetch
        inner "code-c@" ; ( addr -- char )
        bsr map_code
        bra far_c_fetch
        inner "page-c@" ; ( addr page -- char )
        bsr map_far
far_c_fetch
        clra
        ldb ,x
        sty WINDOW
        rts

        inner "h!"      ; ( x nt offset -- )
h_store bsr map_field
        bra far_store
        inner "code!"   ; ( x addr -- )
        bsr map_code
        bra far_store
        inner "page!"   ; ( x addr page -- )
        bsr map_far
far_store
        pulu d
far_store_d
        std ,x
far_stored
        sty WINDOW
        pulu d
        rts

        inner "hc!"     ; ( char nt offset -- )
        bsr map_field
        bra far_c_store
        inner "code-c!" ; ( char addr -- )
        bsr map_code
        bra far_c_store
        inner "page-c!" ; ( char addr page -- )
        bsr map_far
far_c_store
        pulu d
far_store_b
        stb ,x
        bra far_stored

        inner "with-page"       ; ( i*x xt page -- j*x ) Run a near xt with a page in the window.
        bsr map_far
        pshs y
        pulu d
        jsr ,x
        lbra unmap

        inner "page-move"       ; ( from to u page -- ) MOVE, with a page in the window.
        ldy WINDOW
        pshs y
        stb WINDOW
        pulu d
        jsr move
        lbra unmap

        inner "transient"       ; ( u -- c-addr ) Room in a ring, which later calls will reuse.
transient
        pshs d
        addd transient_used
        cmpd #TRANSIENT_SIZE
        bls .fits
        ldd ,s
.fits   std transient_used
        subd ,s++
        addd #transient_ring
        rts

        inner ">transient"      ; ( c-addr1 u -- c-addr2 u ) A copy that every page can see.
to_transient
        pshs d
        bsr transient
        ldx ,u
        std ,u
        pshu d,x
        ldd ,s
        jsr move
        pshu d
        puls d,pc
