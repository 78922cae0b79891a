; Adding, logic and shifts.

        word "+"        ; ( n1 n2 -- n3 ) Add.
        addd ,u++
        rts

        word "-"        ; ( n1 n2 -- n3 ) Subtract n2 from n1.
        coma
        comb
        addd ,u++
        word "char+"    ; ( c-addr1 -- c-addr2 ) Step over one character.
        word "1+"       ; ( n1 -- n2 ) Add one.
        addd #1
        rts

        word "1-"       ; ( n1 -- n2 ) Subtract one.
        subd #1
        rts

        word "cell+"    ; ( addr1 -- addr2 ) Step over one cell.
        addd #2
        rts

        word "abs"      ; ( n -- u ) The absolute value.
        tsta
        bpl abs_done
        word "negate"   ; ( n1 -- n2 ) Change the sign.
negate  nega
        negb
        sbca #0
abs_done
        rts

        word "invert"   ; ( x1 -- x2 ) Flip every bit.
        coma
        comb
        rts

        word "and"      ; ( x1 x2 -- x3 ) Bitwise and.
        anda ,u+
        andb ,u+
        rts

        word "or"       ; ( x1 x2 -- x3 ) Bitwise or.
        ora ,u+
        orb ,u+
        rts

        word "xor"      ; ( x1 x2 -- x3 ) Bitwise exclusive or.
        eora ,u+
        eorb ,u+
        rts

        word "cells"    ; ( n1 -- n2 ) The bytes in n1 cells.
        word "2*"       ; ( x1 -- x2 ) Shift left by one bit.
        aslb
        rola
        rts

        word "2/"       ; ( x1 -- x2 ) Shift right by one bit, keeping the sign.
        asra
        rorb
        rts

        word "lshift"   ; ( x1 u -- x2 ) Shift left by u bits.
lshift  bsr shift_count
        beq .done
.bit    aslb
        rola
        leax -1,x
        bne .bit
.done   rts

        word "rshift"   ; ( x1 u -- x2 ) Shift right by u bits, bringing in zeros.
rshift  bsr shift_count
        beq .done
.bit    lsra
        rorb
        leax -1,x
        bne .bit
.done   rts

; Take a count of at most 16 into X, and set Z if it is zero.
shift_count
        cmpd #16
        bls .small
        ldd #16
.small  tfr d,x
        pulu d
        leax ,x
        rts

        word "d+"       ; ( d1 d2 -- d3 ) Add double numbers.
d_plus  tfr d,x
        ldd ,u
        addd 4,u
        std 4,u
        tfr x,d
        adcb 3,u
        adca 2,u
        leau 4,u
        rts

        word "d-"       ; ( d1 d2 -- d3 ) Subtract d2 from d1.
        bsr d_negate
        bra d_plus

        word "dnegate"  ; ( d1 -- d2 ) Change the sign of a double number.
d_negate
        coma
        comb
        com ,u
        neg 1,u
        bne .done
        inc ,u
        bne .done
        addd #1
.done   rts

        word "d2*"      ; ( xd1 -- xd2 ) Shift a double cell left by one bit.
        asl 1,u
        rol ,u
        rolb
        rola
        rts

        word "d2/"      ; ( xd1 -- xd2 ) Shift a double cell right by one bit, keeping the sign.
        asra
        rorb
        ror ,u
        ror 1,u
        rts
