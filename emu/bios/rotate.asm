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
        bsr enter_rotation
        bra Rot_VL_dft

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
        jsr rotate_vector
        lda <Vec_Misc_Count
        bmi Rot_VL_M_dft
        beq .done
        dec <Vec_Misc_Count
        bra Rot_VL_dft
.done   puls dp,pc

; Pushes DP under the return address, and gets the sine and cosine.
enter_rotation
        puls d
        pshs dp
        pshs d
        jsr DP_to_C8
        jmp sine_and_cosine

; A length times the stored sine or cosine, rounded, in A. DP = $C8.
        entry Xform_Run_a
        sta <Vec_RiseRun_Len
        next Xform_Run
        ldd <Vec_Run_Index
        bra scale_length
        entry Xform_Rise_a
        sta <Vec_RiseRun_Len
        next Xform_Rise
        ldd <Vec_Rise_Index
scale_length
        stb <Vec_RiseRun_Sign
        lsrb
        ldb <Vec_RiseRun_Len
        bcs .whole
        bpl .times
        com <Vec_RiseRun_Sign
        negb
.times  mul
        adca #0
.sign   ldb <Vec_RiseRun_Sign
        bpl .done
        nega
.done   rts
.whole  lda <Vec_RiseRun_Len
        bra .sign

        section spill

rotate_modes
        jsr enter_rotation
        lda #-1
        sta <Vec_Misc_Count
        jmp Rot_VL_M_dft

; y, x at X becomes y cos + x sin, x cos - y sin at U, which may be the same place.
rotate_vector
        lda ,x+
        jsr Xform_Rise_a
        sta ,u+
        jsr Xform_Run
        nega
        pshs a
        lda ,x+
        jsr Xform_Run_a
        adda -1,u
        sta -1,u
        jsr Xform_Rise
        adda ,s+
        sta ,u+
        rts

        section fixed
