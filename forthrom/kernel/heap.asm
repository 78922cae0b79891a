; The heap. A block starts with its size, which counts that cell. A free block goes on with the address
; of the next lower free block. A request takes the top of the highest one that fits, so that the
; heap's low end is the first to be free again. system/runtime/heap.fs has RESIZE.

NEXT_FREE       equ 2
LEAST_BLOCK     equ 4
FREE_LIST       equ free_blocks-NEXT_FREE       ; the head of the list, as if it were a block

        word "allocate" ; ( u -- addr ior ) Take u bytes of the heap.
        bsr block_size
        inc critical
        ldx #FREE_LIST
.next   leay ,x
        ldx NEXT_FREE,y
        beq .grow
        cmpd ,x
        bhi .next
        std ,--s
        ldd ,x
        subd ,s
        cmpd #LEAST_BLOCK
        blo .whole              ; the rest would be too small for a block
        std ,x
        leax d,x
        ldd ,s++
        std ,x
.taken  leax 2,x
        clra
        clrb
.done   stx ,--u
        jmp allow_alarm
.whole  ldd NEXT_FREE,x
        std NEXT_FREE,y
        leas 2,s
        bra .taken
.grow   ldx grow_vector
        jsr execute_x
        tfr d,x
        subd #0
        bne .taken
        ldd #-59
        bra .done

        inner "block-size"      ; ( u -- size ) The even size of a block that holds u bytes.
block_size
        cmpa #$FF               ; no heap is that large, and the sum must not wrap
        bne .add
        clrb
.add    addd #3
        andb #$FE
        cmpd #LEAST_BLOCK
        bhs .done
        ldb #LEAST_BLOCK
.done   rts

; The routines below keep their notes under the data stack, where no interrupt writes.
THIS_BLOCK      equ -2
BEFORE_ABOVE    equ -4          ; the free block that links to the one above
GAP_BELOW       equ -6          ; the bytes between the block and the free one below; not 0 if there is none
GAP_ABOVE       equ -8

; Find the free neighbours of the block in D: Y is the one above or FREE_LIST, and X the one below or 0.
; Clear the carry if the block is in use, as far as can be told: it fits between them, and its size is possible.
survey  std THIS_BLOCK,u
        ldy #FREE_LIST
        ldx free_blocks
        beq .lowest
.test   cmpx THIS_BLOCK,u
        bls .below
        sty BEFORE_ABOVE,u
        leay ,x
        ldx NEXT_FREE,y
        bne .test
.lowest cmpd heap_low
        bhs .above
        rts
.below  stx GAP_BELOW,u
        subd GAP_BELOW,u
        subd ,x
        blo .done
.above  std GAP_BELOW,u
        ldd heap_high
        cmpy #FREE_LIST
        beq .room
        tfr y,d
.room   subd THIS_BLOCK,u
        blo .done
        subd [THIS_BLOCK,u]
        blo .done
        std GAP_ABOVE,u
        ldd [THIS_BLOCK,u]
        lsrb
        bcs .done
        rolb
        subd #LEAST_BLOCK
.done   rts

        inner "in-use?" ; ( block -- flag ) As far as can be told.
        bsr survey
        ldb #$FF
        adcb #0
        sex
        rts

        inner "release" ; ( block -- ) Put a block on the free list, with no check.
        bsr survey
        bsr link_block
        pulu d
        rts

        word "free"     ; ( addr -- ior ) Give back what ALLOCATE gave.
        subd #2
        bsr survey
        bcc link_block
        ldd #-60
        rts

; Link the block in between its neighbours, joining it to each one that it touches. D is then 0.
link_block
        inc critical
        ldd GAP_ABOVE,u
        bne .below
        cmpy #FREE_LIST
        beq .below
        ldd ,y                  ; it takes in the block above, and that one's place in the list
        addd [THIS_BLOCK,u]
        std [THIS_BLOCK,u]
        ldy BEFORE_ABOVE,u
.below  ldd GAP_BELOW,u
        bne .alone
        ldd [THIS_BLOCK,u]      ; the block below takes it in
        addd ,x
        std ,x
.linked stx NEXT_FREE,y
        clra
        clrb
        jmp allow_alarm
.alone  tfr x,d
        ldx THIS_BLOCK,u
        std NEXT_FREE,x
        bra .linked
