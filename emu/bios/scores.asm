; Scores: six digits at X, with spaces for leading zeros, and then the end of text.

        entry Clear_Score
        ldd #' '<<8|' '
        std 2,x
        std ,x
        stb 4,x
        ldd #'0'<<8|end_of_text
        std 5,x
        rts

; Adds the binary number A, and leaves its decimal digits in U.
        entry Add_Score_a
        tfr a,b
        clra
.hundred
        inca
        subb #100
        bcc .hundred
        deca
        addb #100
        jsr to_decimal
        tfr d,u
        bra Add_Score_d

; Adds the four decimal digits in D, or on the stack with the low two first.
        entry Add_Score_d
        exg a,b
        pshs d
        next Add_Score_s
        jmp add_score

; Blanks zeros from digit B on.
        entry Strip_Zeros
        jmp strip_zeros

; A = 0 if the scores at X and U are the same, 1 if that at X is higher, and 2 if it is lower.
        entry Compare_Score
        clra
        pshs x,u
.digit  ldb ,x+
        bmi .done
        cmpb ,u+
        beq .digit
        bcc .higher
        inca
.higher inca
.done   puls x,u,pc

; Copies the score at X to U if it is higher.
        entry New_High_Score
        bsr Compare_Score
        cmpa #1
        bne kept
        next Copy_Score
        lda ,x+
        sta ,u+
        bpl Copy_Score
kept    rts

        section spill

; B, which is under 100, as two decimal digits. Each ten adds six.
to_decimal
        pshs d
        lda #205                ; 205 / 2048 is close enough to a tenth.
        mul
        lsra
        lsra
        lsra
        ldb #6
        mul
        addb 1,s
        lda ,s++
        rts

; The count is the carry, into the lowest digit too.
add_score
        ldb #5
.pair   lda ,s
        anda #15
        bsr add_digit
        lda ,s+
        lsra
        lsra
        lsra
        lsra
        bsr add_digit
        cmpb #1
        bne .pair
.carry  clra
        bsr add_digit
        bpl .carry
        clr Vec_Misc_Count
        clrb
strip_zeros
        lda b,x
        cmpa #'0'
        bne .done
        lda #' '
        sta b,x
        incb
        cmpb #5
        blt strip_zeros
.done   rts

; Adds A and the carry to digit B, and steps B to the next higher digit.
add_digit
        adda Vec_Misc_Count
        clr Vec_Misc_Count
        adda b,x
        cmpa #'0'
        bge .digit
        adda #'0'-' '
.digit  cmpa #'9'
        bls .store
        suba #10
        inc Vec_Misc_Count
.store  sta b,x
        decb
        rts

        section fixed
