; Cutting the input source into names and numbers.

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

        inner "number?" ; ( c-addr u -- 0 | n 1 | d 2 ) With a prefix # $ % or as 'c'.
number  ldx ,u
        ldy base
        pshs y
        clr ,-s         ; the sign
        cmpd #3
        bne .prefix
        lda #$27
        cmpa ,x
        bne .not_char
        cmpa 2,x
        bne .not_char
        clra
        ldb 1,x
        std ,u
        ldb #1
        bra .done
.not_char
        clra
.prefix leay d,x
        pshs y          ; the end
        lda ,x+
        ldb #10
        cmpa #'#'
        beq .radix
        ldb #16
        cmpa #'$'
        beq .radix
        ldb #2
        cmpa #'%'
        bne .sign
.radix  stb base+1
        lda ,x+
.sign   cmpa #'-'
        bne .digits
        com 2,s
        leax 1,x
.digits leax -1,x
        clra
        clrb
        std ,u
        pshu d
        pshu x
        puls d
        subd ,u
        bls .none
        pshs d
        jsr to_number
        pulu x
        cmpd ,s++
        beq .not_one
        tfr d,y         ; what is left: nothing, or the point of a double number
        pulu d
        tst ,s
        beq .positive
        jsr d_negate
.positive
        leay ,y
        beq .single
        pshu d
        leay -1,y
        bne .not_one
        lda ,x
        cmpa #'.'
        bne .not_one
        ldd #2
        bra .done
.single ldd #1
        bra .done
.none   leau 2,u
.not_one
        leau 4,u
        clra
        clrb
.done   leas 1,s
        puls x
        stx base
        rts
