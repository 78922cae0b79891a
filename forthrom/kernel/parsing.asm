; Cutting the input source into names.

; Point X at the parse area, and leave the end of the source on the data stack.
parse_area
        ldd source_start
        addd source_length
        pshu d
        ldd to_in
        cmpd source_length
        bls .inside
        ldd source_length
.inside addd source_start
        tfr d,x
        rts

        word "parse-name"       ; ( "name" -- c-addr u ) Skip white space, and parse up to the next.
parse_name
        pshu d
        bsr parse_area
        lda #' '
.skip   leay ,x
        cmpx ,u
        beq parsed_to_end
        cmpa ,x+
        bhs .skip
        tfr y,d
        subd source_start
        std token_offset
        lda #' '
.scan   cmpx ,u
        beq parsed_to_end
        cmpa ,x+
        blo .scan
        bra parsed

        word "parse"    ; ( char "text<char>" -- c-addr u ) Parse up to a delimiter.
parse   pshs b
        bsr parse_area
        puls a
        leay ,x
.scan   cmpx ,u
        beq parsed_to_end
        cmpa ,x+
        bne .scan
; The text starts at Y, and X is past its delimiter.
parsed  bsr parsed_to_end
        subd #1
        rts
parsed_to_end
        sty ,u
        tfr x,d
        subd source_start
        std to_in
        tfr x,d
        subd ,u
        rts
