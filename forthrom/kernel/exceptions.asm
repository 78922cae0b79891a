; CATCH and THROW.
;
; A frame holds, from the top: the window's page, OP, the older frame, FP, MP, and the bytes on the
; data stack. That is a depth, not an address, because the data stack moves when it outgrows its home.

        const "catch.older",4
        const "catch.fp",6
        const "catch.mp",8
        const "catch.depth",10

        word "catch"    ; ( i*x xt -- j*x 0 | i*x n ) Run xt, and give the code that it throws.
catch   tfr d,x
        pshs u
        ldd sp0
        subd ,s
        std ,s
        ldd float_pointer
        ldy methods_pointer
        pshs d,y
        ldd active_object
        ldy handler
        pshs d,y
        ldd WINDOW
        pshs d
        sts handler
        pulu d
        jsr execute_x
        cmpu sp0
        bls .whole
        tst 10,s                ; the stack was not below its bottom before
        bmi .whole
        ldd #-4
        bra throw
.whole  ldx 4,s
        stx handler
        leas 12,s
        pshu d
        clra
        clrb
        rts

        word "throw"    ; ( i*x n -- i*x | j*x n ) Unless n is zero, return it from the newest CATCH.
throw   subd #0
        beq nothing_thrown
        clr error_placed
        inner "rethrow" ; ( i*x n -- i*x | j*x n ) THROW, keeping the position noted for the error.
rethrow subd #0
        beq nothing_thrown
        ldx handler
        beq .uncaught
        leas ,x
        tfr d,y
        puls x
        stx WINDOW
        puls d,x
        std active_object
        stx handler
        puls d,x
        std float_pointer
        stx methods_pointer
        ldd sp0
        subd ,s++
        tfr d,u
        tfr y,d
        rts
.uncaught
        ldx uncaught_vector
        jmp execute_x
nothing_thrown
        pulu d
        rts

; Between these two words a break or a stack overflow waits, so that it never finds a list half linked.

        inner "hold-alarm"      ; ( -- )
        inc critical
        rts

        inner "allow-alarm"     ; ( -- )
allow_alarm
        dec critical
        bmi .waiting
        rts
.waiting
        pshs a                  ; the alarm came and set the top bit
        lda critical
        asla
        puls a
        bne .nested
        clr critical
        swi
.nested rts
