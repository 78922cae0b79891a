; Reading a number in the source.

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
        cmpa #'-'               ; the sign may come before the prefix
        bne .unsigned
        com 2,s
        lda ,x+
.unsigned
        ldb #10
        cmpa #'#'
        beq .radix
        ldb #16
        cmpa #'$'
        beq .radix
        ldb #2
        cmpa #'%'
        bne .digits
.radix  stb base+1
        lda ,x+
        cmpa #'-'
        bne .digits
        tst 2,s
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
