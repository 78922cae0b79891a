; Finding headers. All wordlists and packages share one hash table, so a search walks one short chain.
; Of the headers with the right name, the one earliest in the search order wins, and then the newest.
; A package's words are as new as the NEEDS that last named it.

        inner "find-in-order"   ; ( c-addr u order -- nt | 0 ) Order is wordlist bytes, then a 0.
find_in_order
        std sought_order
        pulu d
        bsr seek
        bra find_hashed

        word "find-name"        ; ( c-addr u -- nt | 0 ) Look among the locals, then the search order.
find_name
        ldx #order
        ldy order_vector
        beq .plain
        leax ,y
        jsr execute_x
        tfr d,x
        pulu d
.plain  stx sought_order
        bsr seek
        ldd locals
        beq find_hashed
.local  std best
        jsr map_header
        bsr same_name
        beq found
        ldd H_LINK,x
        bne .local
        std best
find_hashed
        ldb sought_length
        beq found
        ldx sought_name
        jsr name_bucket
        ldd ,x
        beq found
.next   std candidate
        jsr map_header
        ldb H_NAME,x
        cmpb sought_length
        bne .skip
        bsr same_name
        bne .skip
        bsr consider
.skip   ldd H_LINK,x
        bne .next
found   ldd best
        jmp unmap

; ( c-addr u -- ) Begin a search, leaving the window's page on the return stack.
seek    puls y
        ldx WINDOW
        pshs x
        tsta
        beq .short
        clrb
.short  stb sought_length
        pulu x
        stx sought_name
        ldd #0
        std best
        decb
        stb best_rank
        jmp ,y

; Set Z if the header at X has the sought name, in either case.
same_name
        pshs x
        leax H_NAME,x
        ldb ,x+
        cmpb sought_length
        bne .done
        ldy sought_name
.next   lda ,x+
        eora ,y+
        beq .same
        cmpa #$20
        bne .done
        ora -1,x
        suba #'a'
        cmpa #'z'-'a'
        bhi .done
.same   decb
        bne .next
.done   puls x,pc

; Make the candidate at X the best so far, if it can be seen and beats the best.
consider
        lda H_FLAGS,x
        bita #F_HIDDEN
        bne .no
        ldy sought_order
        ldb #-1
.rank   incb
        lda b,y
        beq .no
        cmpa H_WORDLIST,x
        bne .rank
        ldy candidate
        lda H_PACKAGE,x
        beq .stamped
        asla
        ldy #stamps
        ldy a,y
        beq .no
.stamped
        cmpb best_rank
        bhi .no
        blo .better
        cmpy best_stamp
        bls .no
.better stb best_rank
        sty best_stamp
        ldd candidate
        std best
.no     rts

        word "xt>name"  ; ( xt -- nt | 0 ) The header of an xt.
xt_to_name
        cmpa #WINDOW_START>>8
        blo .near
        cmpa #CONSOLE_RAM>>8
        blo .itself
        cmpa #CONSOLE_RAM_END>>8
        bhs .itself
.near   ldy WINDOW
        pshs d,y
        jsr xt_bucket
        ldy ,x
        beq .done
.next   tfr y,d
        jsr map_header
        ldd H_CODE,x
        cmpd ,s
        beq .done
        ldy H_XT_LINK,x
        bne .next
.done   tfr y,d
        leas 2,s
        jmp unmap
.itself rts
