; Random bytes from a 24-bit shift register, whose first byte is the lowest. Only A changes.

; The new bit is bit 13 exclusive-or bit 16.
shift_seed macro
        lda 1,x
        anda #$20
        adda #$E0               ; Carries if the bit is set.
        adca 2,x
        lsra
        rol ,x
        rol 1,x
        rol 2,x
        endm

        entry Random_3
        jmp random_3

        entry Random
        pshs x
        ldx Vec_Seed_Ptr
        jmp one_shift

        section spill

one_shift
        pause 9
last_shift
        shift_seed
        lda ,x
        puls x,pc

random_3
        pshs x
        ldx Vec_Seed_Ptr
        shift_seed
        shift_seed
        pause 26
        jmp last_shift

        section fixed
