; Layout, timing and hardware steps that the routines share.

lock_up         equ $14         ; This opcode stops the processor, and the emulator says where.

ram_page        equ $C8
via_page        equ $D0
end_of_text     equ $80

; Condition codes.
carry           equ $01
overflow        equ $02
zero            equ $04

; Values for port B.
mux_off         equ $01
mux_zero_ref    equ $02
mux_brightness  equ $04
psg_read        equ $08|mux_off
psg_write       equ $10|mux_off
psg_address     equ $18|mux_off
comparator      equ $20
ramp_off        equ $80

; Values for the control registers.
zeroing         equ $CC
not_zeroing     equ $CE
ramp_by_timer   equ $98
ramp_by_hand    equ $18

; Bits of the flag register.
ramp_done       equ $40
frame_done      equ $20

; Sound registers in the work buffer, which runs backwards.
work_tone_a     equ Vec_Music_Work+13-1         ; High byte, then low. B and C come before it.
work_noise      equ Vec_Music_Work+13-6
work_mixer      equ Vec_Music_Work+13-7
work_volume_a   equ Vec_Music_Work+13-8         ; B and C come before it.

; at ADDRESS: goes on at a fixed address. What is skipped locks up.
at      macro
        assert *<=\1, "the code before this has outgrown its place"
        fill lock_up, \1-*
        endm

; entry NAME: starts a routine at its address, with local labels of its own.
entry   macro
        at \1
\1_code
        endm

; next NAME: an entry that the code before it runs into.
next    macro
        assert *==\1, "the code before this must end exactly here"
        endm

; pause CYCLES: takes that long, at least 2, and changes nothing.
pause   macro
        if (\1)>=10||(\1)==8
        exg a,a
        if (\1)>8
        pause (\1)-8
        endif
        else
        if (\1)>=6&&(\1)!=7
        tfr a,a
        if (\1)==9
        brn *
        endif
        else
        if (\1)&1
        brn *
        endif
        fill $12, ((\1)-((\1)&1)*3)/2
        endif
        endif
        endm

; returns FLAGS: sets N, Z, V and C so, in 6 cycles. Programs test flags that no manual promises.
returns macro
        andcc #$F0
        orcc #\1
        endm

; magnitude a|b: makes the register positive, with -128 as 127, in 3, 8 or 10 cycles. The flags must
; be those of its value.
magnitude macro
        bpl *+6
        neg\1
        bpl *+3
        dec\1
        endm

; until_ramp_done a|b: polls with the mask in that register.
until_ramp_done macro
        bit\1 <VIA_int_flags
        beq *-2
        endm

; sample_y, hold_y: between these the mux feeds the DAC to the Y hold. Stepping port B, and not
; storing to it, keeps its other bits as they read, which Print_Str and banked cartridges can see.
sample_y macro
        clr <VIA_port_b
        endm

hold_y  macro
        inc <VIA_port_b
        endm
