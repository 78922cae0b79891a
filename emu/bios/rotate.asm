; Rotating vectors and lists of them, anticlockwise.

; Turns the upright vector of length A by the angle B, giving y, x in A, B. DP = $C8.
        entry Rise_Run_X
        subb #16
        next Rise_Run_Y
        stb <Vec_Angle
        next Rise_Run_Len
        sta <Vec_RiseRun_Len
        bsr Get_Rise_Run
        bsr Xform_Run
        nega
        pshs a
        bsr Xform_Rise
        puls b,pc

; These rotate the list at X into the buffer at U, and keep DP. A count of vectors that is negative
; means that each has a mode before it, and that a positive mode ends the list.
        entry Rot_VL_ab
        sta Vec_Angle
        next Rot_VL_b
        stb Vec_Misc_Count
        next Rot_VL
        jmp rotate_counted

        entry Rot_VL_Mode
        sta Vec_Angle
        next Rot_VL_Pack
        jmp rotate_modes

; These two use the stored sine and cosine. They need DP = $C8, and pull DP before they return.
        entry Rot_VL_M_dft
        lda ,x+
        sta ,u+
        ble Rot_VL_dft
        clr <Vec_Misc_Count
        puls dp,pc

        entry Rot_VL_dft
        jmp rotate_vector
rotated
        lda <Vec_Misc_Count
        bmi .mode
        beq .done
        dec <Vec_Misc_Count
        bra Rot_VL_dft
.done   puls dp,pc
.mode   bra Rot_VL_M_dft

; A length times the stored sine or cosine, rounded, in A. DP = $C8.
        entry Xform_Run_a
        sta <Vec_RiseRun_Len
        next Xform_Run
        ldd <Vec_Run_Index
        bra to_scale
        entry Xform_Rise_a
        sta <Vec_RiseRun_Len
        next Xform_Rise
        ldd <Vec_Rise_Index

; As scale_length, but without a jump for the common cases: some programs run flat out on these.
to_scale
        stb <Vec_RiseRun_Sign
        bitb #is_one
        bne .whole
        ldb <Vec_RiseRun_Len
        lbmi scale_length.backwards
        mul
        adca #0
.sign   ldb <Vec_RiseRun_Sign
        bpl .done
        nega
.done   rts
.whole  lda <Vec_RiseRun_Len
        bra .sign

        section spill

start_rotation macro
        pshs dp
        lda #ram_page
        tfr a,dp
        jsr Get_Rise_Run
        endm

rotate_counted
        start_rotation
        pause 10
        jmp Rot_VL_dft

rotate_modes
        start_rotation
        lda #-1
        sta <Vec_Misc_Count
        pause 2
        jmp Rot_VL_M_dft

; The length B times a sine whose size is in A and whose flags are in Vec_RiseRun_Sign. The carry says
; that the sine is one. Leaves the flags there and in B, complemented if a negative length was
; multiplied. Each case has a path of its own, to pay for the call.
scale_length
        stb <Vec_RiseRun_Len
        bcs .whole
        bmi .backwards
        mul
        adca #0
        ldb <Vec_RiseRun_Sign
        bmi .negate
        rts
.backwards
        negb
        mul
        adca #0
        ldb <Vec_RiseRun_Sign
        eorb #$FF
        stb <Vec_RiseRun_Sign
        bmi .negate
        rts
.whole  lda <Vec_RiseRun_Len
        ldb <Vec_RiseRun_Sign
        bpl .done
.negate nega
.done   rts

; term OFFSET, INDEX: the byte at that offset from X, times the stored sine or cosine.
term    macro
        ldd <\2
        stb <Vec_RiseRun_Sign
        lsrb
        ldb \1,x
        bsr scale_length
        endm

; y, x at X becomes y cos + x sin, x cos - y sin at U.
rotate_vector
        leax 2,x
        term -2, Vec_Rise_Index
        sta ,u++
        term -1, Vec_Run_Index
        adda -2,u
        sta -2,u
        term -2, Vec_Run_Index
        sta -1,u
        term -1, Vec_Rise_Index
        suba -1,u
        sta -1,u
        jmp rotated

        section fixed
