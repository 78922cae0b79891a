; Running an xt, and the code that data words and compiled definitions call.
;
; An xt below the window, or in the console's RAM, is the address of its code. Any other is the name
; token of a word in a page.

        word "perform"  ; ( i*x addr -- j*x ) Run the xt that is stored at addr.
        tfr d,x
        ldx ,x
        pulu d
        bra execute_x

        word "execute"  ; ( i*x xt -- j*x ) Run an xt.
execute tfr d,x
        pulu d
        const "execute-x",*
execute_x
        cmpx #WINDOW_START
        bhs .far
        jmp ,x
.far    jmp execute_far

; A data word is a JSR to one of these, then a cell.

        const "do-constant",*
        pshu d
        ldd [,s++]
        rts

        const "do-value",*      ; the cell is the address of the value
        pshu d
        ldx [,s++]
        ldd ,x
        rts

        const "do-defer",*      ; the cell is the address of the xt
        ldx [,s++]
        ldx ,x
        bra execute_x

        const "do-create",*     ; the cell is the xt of the DOES> part, and the body follows
        pshu d
        ldx ,s
        puls d
        addd #2
        ldx ,x
        bra execute_x

        const "do-string",*     ; a length and the text follow the call
        puls x
        pshu d
        ldd ,x++
        pshu x
        jmp d,x

; A counted loop keeps the index less the limit on top of the return stack, and the limit below it.
; So the loop ends when that cell passes between -1 and 0.

        const "step-loop",*     ; ( n -- ) add n to the index, and set the carry to go round again
step_loop
        tsta
        bmi .down
        addd 2,s
        std 2,s
        rolb
        comb
        rorb
        pulu d
        rts
.down   addd 2,s
        std 2,s
        pulu d
        rts

        inner "call-on-stack"   ; ( i*x xt addr -- j*x ) Run xt on a return stack that ends at addr.
        leax ,s
        tfr d,s
        pshs x
        pulu d
        jsr execute
        lds ,s
        rts

        inner "call-machine"    ; ( d x y u addr -- d' ) Call a routine with these registers.
call_machine
        leax 8,u
        pshs x
        ldx #.back
        pshs d,x
        ldd 6,u
        ldx 4,u
        ldy 2,u
        ldu ,u
        rts
.back   pshs a
        lda #$D0
        tfr a,dp
        puls a,u,pc

        word "emit"     ; ( char -- ) Show a character.
emit    ldx emit_vector
        bra execute_x

        word "type"     ; ( c-addr u -- ) Show a string.
type    pulu x
        leay d,x
        pulu d
        pshs x,y
        bra .test
.next   pshu d
        clra
        ldb ,x+
        stx ,s
        bsr emit
        ldx ,s
.test   cmpx 2,s
        bne .next
        puls x,y,pc
