; Comparisons. True is a cell with every bit set.

        word "="        ; ( x1 x2 -- flag ) Are they equal?
        subd ,u++
        word "0="       ; ( x -- flag ) Is it zero?
        subd #0
        beq yes
no      clra
        clrb
        rts

        word "<>"       ; ( x1 x2 -- flag ) Do they differ?
        subd ,u++
        word "0<>"      ; ( x -- flag ) Is it other than zero?
        subd #0
        beq no
yes     ldd #-1
        rts

        word "0<"       ; ( n -- flag ) Is it negative?
        tsta
        bmi yes
        bra no

        word "0>"       ; ( n -- flag ) Is it above zero?
        subd #0
        bgt yes
        bra no

        word "<"        ; ( n1 n2 -- flag ) Is n1 less than n2?
        subd ,u++
        bgt yes
        bra no

        word ">"        ; ( n1 n2 -- flag ) Is n1 greater than n2?
        subd ,u++
        blt yes
        bra no

        word "u<"       ; ( u1 u2 -- flag ) Is u1 less than u2, unsigned?
        subd ,u++
        bhi yes
        bra no

        word "u>"       ; ( u1 u2 -- flag ) Is u1 greater than u2, unsigned?
        subd ,u++
        blo yes
        bra no

        word "within"   ; ( n low high -- flag ) Is n at least low and below high?
        subd ,u
        pshs d
        ldd 2,u
        subd ,u
        leau 4,u
        subd ,s++
        blo yes
        bra no

        word "min"      ; ( n1 n2 -- n3 ) The lesser.
minimum cmpd ,u++
        ble .done
        ldd -2,u
.done   rts

        word "max"      ; ( n1 n2 -- n3 ) The greater.
maximum cmpd ,u++
        bge .done
        ldd -2,u
.done   rts

        word "compare"  ; ( c-addr1 u1 c-addr2 u2 -- n ) Order two strings: -1, 0 or 1.
compare pshs d
        cmpd 2,u
        bls .shorter
        ldd 2,u
.shorter
        ldx 4,u
        ldy ,u
        addd 4,u
        std ,u          ; where the common length ends in the first string
        bra .test
.next   lda ,x+
        cmpa ,y+
        bne .decide
.test   cmpx ,u
        bne .next
        ldd 2,u
        subd ,s
.decide leas 2,s
        leau 6,u
        blo yes
        beq .done
        ldd #1
.done   rts
