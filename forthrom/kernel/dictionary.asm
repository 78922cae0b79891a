; Taking room in the dictionary. Code that still waits in the compiler's graph is laid down first.

cut     ldx cut_vector
        beq cut_done
        jmp execute_x

        word "here"     ; ( -- addr ) The next free address of the dictionary.
        bsr cut
        pshu d
        ldd dictionary_pointer
cut_done
        rts

        word "allot"    ; ( n -- ) Take n bytes of the dictionary, or give them back.
        bsr cut
allot   addd dictionary_pointer
        bcs .ask
        cmpd dictionary_pointer
        blo .ask
        cmpd dp_limit
        bhi .ask
        std dictionary_pointer
        pulu d
        rts
.ask    ldx limit_vector
        jmp execute_x

        word ","        ; ( x -- ) Add a cell to the dictionary.
comma   bsr cut
        ldx #2
        bsr take_bytes
        jmp far_store_d

        word "c,"       ; ( char -- ) Add a byte to the dictionary.
c_comma ldx cut_vector
        bne .slow
        ldx dictionary_pointer
        cmpx dp_limit
        bhs .slow
        cmpx #WINDOW_START
        bhs .slow
        stb ,x+
        stx dictionary_pointer
        pulu d
        rts
.slow   bsr cut
        ldx #1
        bsr take_bytes
        jmp far_store_b

; Allot X bytes, and map them as MAP_CODE does.
take_bytes
        ldy dictionary_pointer
        pshs y
        pshu d
        tfr x,d
        bsr allot
        puls x
        ldy WINDOW
        pshs b
        ldb code_page+1
        stb WINDOW
        puls b,pc
