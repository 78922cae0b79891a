; From digits to numbers.

; The value of the digit in B, in B. It is 36 or more if there is no such digit.
digit_value
        subb #'0'
        cmpb #10
        blo .done
        addb #'0'
        orb #$20
        subb #'a'
        cmpb #26
        blo .letter
        ldb #245
.letter addb #10
.done   rts

        word ">number"  ; ( ud1 c-addr1 u1 -- ud2 c-addr2 u2 ) Take digits into ud1 while they last.
to_number
        std ,--s
        beq .done
.digit  ldb [,u]
        bsr digit_value
        cmpb base+1
        bhs .done
        pshs b          ; the carry into each byte, from the lowest up
        leax 6,u
        leay 2,u
        pshs y
.byte   lda ,-x
        ldb base+1
        mul
        addb 2,s
        adca #0
        stb ,x
        sta 2,s
        cmpx ,s
        bne .byte
        leas 3,s
        ldx ,u
        leax 1,x
        stx ,u
        ldx ,s
        leax -1,x
        stx ,s
        bne .digit
.done   puls d,pc
