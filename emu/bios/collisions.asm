; Whether the point X is in the box with centre Y and half-sizes D, each a y and an x.
; A hit sets the carry and Z, a miss clears them, and no other register changes.

; These first move the box by the two bytes at U, or in U.
        entry Obj_Will_Hit_u
        pshs d,x,y
        ldd ,u
move_box
        adda 4,s
        addb 5,s
        std 4,s
        bra test_box

        entry Obj_Will_Hit
        pshs d,x,y
        tfr u,d
        bra move_box

        entry Obj_Hit
        pshs d,x,y
test_box
        jmp box_holds_point

        section spill

; within AXIS: goes to .miss unless the point is between the edges, which stop at -128 and 127.
within  macro
        lda 4+\1,s
        adda \1,s
        bvs *+6
        cmpa 2+\1,s
        blt .miss
        lda 4+\1,s
        suba \1,s
        bvs *+6
        cmpa 2+\1,s
        bgt .miss
        endm

box_holds_point
        pause 22
        within 0
        pause 10
        within 1
        puls d
        leas 4,s
        returns zero|carry
        rts
.miss   puls d                  ; N and V are those of the edge that failed.
        leas 4,s
        andcc #$FE
        rts

        section fixed
