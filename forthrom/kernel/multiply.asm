; Unsigned multiplication and division. The signed words are built on them in Forth.

        word "*"        ; ( n1 n2 -- n3 ) Multiply.
star    std -2,u        ; the two cross products matter only in their low bytes
        lda ,u
        mul
        stb ,u
        lda -2,u
        beq .low
        ldb 1,u
        mul
        addb ,u
        stb ,u
.low    lda -1,u
        ldb 1,u
        mul
        adda ,u++
        rts

; Two routines for compiled code. They change only D, so that other cells can stay where they are.

        const "d-times-x",*
        pshs d,x        ; high and low of D, high and low of X
        lda 2,s
        beq .small_x
        mul
        stb 2,s
.small_x
        lda ,s
        beq .small_d
        ldb 3,s
        mul
        addb 2,s
        stb 2,s
.small_d
        lda 1,s
        ldb 3,s
        mul
        adda 2,s
        leas 4,s
        rts

; The high cell of signed D times unsigned X. For a negative D it is one off at most, in just the way
; that floored division needs: the quotient of the complement is the complement of the quotient.
        const "d-over-x",*
        tsta
        bpl high_product
        coma
        comb
        bsr high_product
        coma
        comb
        rts
high_product
        pshs d,x
        lda 3,s
        mul
        ldb 1,s
        sta 1,s         ; only the carries from the low cell count
        lda 2,s
        mul
        addb 1,s
        adca #0
        tst ,s
        beq .small
        pshs d
        lda 2,s
        ldb 5,s
        mul
        addd ,s++       ; it fits in 17 bits
        sta 1,s
        rol 3,s
        lda ,s
        ldb 2,s
        mul
        ror 3,s
        adca #0
        addb 1,s
        adca #0
        leas 4,s
        rts
.small  tfr a,b
        clra
        leas 4,s
        rts

        word "um*"      ; ( u1 u2 -- ud ) Multiply to a double number.
um_star ldx ,u
        pshs d,x        ; high and low of u2, high and low of u1
        lda 3,s
        mul
        std ,u
        ldd 1,s
        mul
        addb ,u
        adca #0
        pshs d
        lda 2,s
        ldb 5,s
        mul
        addb 1,s
        adca #0
        stb ,u
        sta 1,s
        lda 2,s
        ldb 4,s
        mul
        addb ,s
        adca #0
        addb 1,s
        adca #0
        leas 6,s
        rts

small_bit macro
        aslb
        rola
        cmpa ,x
        blo *+5
        suba ,x
        incb
        endm

; Divide D by the byte at X, which is above A and below 128. B becomes the quotient, and A the remainder.
divide_small
        small_bit
        small_bit
        small_bit
        small_bit
        small_bit
        small_bit
        small_bit
        small_bit
        rts

        word "u/mod"    ; ( u1 u2 -- remainder quotient ) Divide unsigned cells.
        cmpd #128
        bhs .wide
        stb -2,u
        beq .wide
        leax -2,u
        ldd ,u
        cmpa ,x
        blo .one_byte
        clra
        ldb ,u
        bsr divide_small
        stb 1,x
        ldb 1,u
        bsr divide_small
        sta 1,u
        lda 1,x
        clr ,u
        rts
.one_byte
        bsr divide_small
        sta 1,u
        clra
        sta ,u
        rts
.wide   ldx #0
        pshu x
        word "um/mod"   ; ( ud u -- remainder quotient ) Divide an unsigned double number.
um_slash_mod
        std ,--s
        beq .by_zero
        leay ,s
        pulu d
        leax ,u
        bsr divide_byte
        leax 1,x
        bsr divide_byte
        leas 2,s
        ldx ,u
        std ,u
        tfr x,d
        rts
.by_zero
        ldd #-10
        jmp throw

; One bit of the quotient. It is left in the carry, inverted, for the next ROL to collect.
divide_bit macro
        rol ,x
        rolb
        rola
        bcc *+8
        subd ,y         ; 17 bits always hold the divisor
        andcc #$FE
        bra *+8
        subd ,y
        bcc *+4
        addd ,y
        endm

; Divide D and the byte at X by the cell at Y. The byte becomes the quotient, and D the remainder.
divide_byte
        tsta
        bne .bits
        tfr b,a
        ldb ,x
        cmpd ,y
        bhs .undo
        clr ,x
        rts
.undo   tfr a,b
        clra
.bits   divide_bit
        divide_bit
        divide_bit
        divide_bit
        divide_bit
        divide_bit
        divide_bit
        divide_bit
        rol ,x
        com ,x
        rts
