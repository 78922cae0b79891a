; Making headers, and taking them away. map.asm gives their layout.

; Map the hash table, and point X at the bucket for the B characters at X.
name_bucket
        pshs b
        pshs b
        tstb
        beq .hashed
.next   lda ,x+
        anda #$5F       ; the same for either case
        pshs a
        addb ,s+
        lda #157
        mul
        dec ,s
        bne .next
.hashed lda 1,s
        leas 2,s
        anda #3
        ldx #NAME_BUCKETS
bucket  aslb
        rola
        leax d,x
        lda #BUCKETS_PAGE
        sta WINDOW
        rts

; The same, for the xt in D.
xt_bucket
        pshs a
        addb ,s+
        clra
        ldx #XT_BUCKETS
        bra bucket

        inner "new-header"      ; ( c-addr u -- nt ) A header that no search finds yet.
new_header
        cmpd #LONGEST_NAME
        bhi .too_long
        ldx next_header
        cmpx #FIRST_ROM_NT
        bhs .room
        cmpx spare_floor
        bhs .full
.room   ldy WINDOW
        pshs y
        pshs b
        inc critical
        tfr x,d
        jsr map_header
        leay H_NAME,x
        ldb #H_NAME
.clear  clr ,-y
        decb
        bne .clear
        ldd last_header
        std H_PREVIOUS,x
        ldd source_number
        std H_SOURCE,x
        ldd line_number
        std H_LINE,x
        lda current+1
        ldb package+1
        std H_WORDLIST,x
        leax H_NAME,x
        pulu y
        ldb ,s
        stb ,x+
        beq .copied
.copy   lda ,y+
        sta ,x+
        decb
        bne .copy
.copied ldx next_header
        stx last_header
        puls b
        addb #H_NAME+1
        bsr end_header
        tfr x,d
        bra unmap_and_allow
.too_long
        ldd #-19
        jmp throw
.full   ldd #-8
        jmp throw

unmap_and_allow
        puls x
        stx WINDOW
        jmp allow_alarm

        inner "header-bytes!"   ; ( u -- ) Set the size of the last header: at most 255 bytes.
        bsr end_header
        pulu d
        rts

; Set NEXT_HEADER for a last header of B bytes. It leaves 8 units in the page for each header.
end_header
        decb
        lda #8
        mul
        tfr a,b
        clra
        incb
        addd last_header
        cmpb #248
        bls .fits
        inca
        clrb
        cmpa #CONSOLE_RAM>>8
        bne .fits
        lda #CONSOLE_RAM_END>>8
.fits   std next_header
        rts

; Map the name's bucket for the header in D. The string is in the window, so it is hashed first.
bucket_of_header
        jsr map_header
        leax H_NAME,x
        ldb ,x+
        jmp name_bucket

        inner "link-name"       ; ( nt -- ) Let searches by name find a header.
link_name
        ldy WINDOW
        pshs d,y
        inc critical
        bsr bucket_of_header
        ldb #H_LINK
        bra link

        inner "link-xt"         ; ( nt -- ) Let XT>NAME find a header.
link_xt ldy WINDOW
        pshs d,y
        inc critical
        jsr map_header
        ldd H_CODE,x
        jsr xt_bucket
        ldb #H_XT_LINK
; Put the header on the return stack at the head of the bucket at X, linking through field B.
link    pshs b
        ldy ,x
        ldd 1,s
        std ,x
        jsr map_header
        puls b
        sty b,x
        leas 2,s
        pulu d
        bra unmap_and_allow

        inner "drop-header"     ; ( -- ) Take away the last header.
drop_header
        ldy WINDOW
        pshs d,y
        inc critical
        ldd last_header
        std next_header
        jsr map_header
        ldd H_PREVIOUS,x
        std last_header
        ldy H_LINK,x
        ldd H_CODE,x
        ldx H_XT_LINK,x
        pshs d,x
        ldd next_header
        bsr bucket_of_header
        bsr .unlink
        puls d,y
        jsr xt_bucket
        bsr .unlink
        puls d
        jmp unmap_and_allow
; Headers go in the reverse order of their making, so a linked one is at the head of its bucket.
.unlink ldd next_header
        cmpd ,x
        bne .done
        sty ,x
.done   rts

        word "name>string"      ; ( nt -- c-addr u ) A transient copy of a word's name.
        ldy WINDOW
        pshs y
        jsr map_header
        leax H_NAME,x
        clra
        ldb ,x+
        pshu x
        jsr to_transient
        jmp unmap
