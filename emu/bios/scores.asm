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
        jmp compare_score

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

; B is left with the character of X's score that decided, or with its end. The carry means lower.
compare_score
        pause 6
        lda #-1
.place  inca
        ldb a,x
        bmi .same
        cmpb a,u
        beq .place
        lda #1
        bcc .done
        inca
.done   rts
.same   clra
        tstb
        rts

; add_pair PLACE: pulls two digits, and adds them to that place and the one before, with no carry.
add_pair macro
        lda ,s
        anda #15
        adda \1,x
        sta \1,x
        lda ,s+
        lsra
        lsra
        lsra
        lsra
        adda \1-1,x
        sta \1-1,x
        endm

; Adds the digits to their places, and then carries in one pass from the right. The count is carried
; into the lowest place, and becomes zero.
add_score
        add_pair 5
        add_pair 3
        ldb #12
        jsr Delay_b
        lda Vec_Misc_Count
        ldb #5
.place  adda b,x
        cmpa #'9'
        bhi .carry
        ora #'0'-' '            ; A blank counts as a zero.
        cmpa #'9'
        bhi .carry
        sta b,x
        clra
        bra .left
.carry  suba #10
        sta b,x
        lda #1
.left   decb
        bpl .place
        incb
        stb Vec_Misc_Count

; Stops at the last digit, or at the first that is not a zero. Returns its place in B.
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

        section fixed
