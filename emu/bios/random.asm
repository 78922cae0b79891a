; Random bytes from a 24-bit shift register, whose first byte is the lowest. Only A changes.

        entry Random_3
        jmp random_3

        entry Random
        pshs x
        ldx Vec_Seed_Ptr
        bsr shift_seed
        pause 2
        puls x,pc

; The new bit is bit 13 exclusive-or bit 16.
shift_seed
        lda 1,x
        anda #$20
        adda #$E0               ; Carries if the bit is set.
        adca 2,x
        lsra
        rol ,x
        rol 1,x
        rol 2,x
        lda ,x
        rts

        section spill

random_3
        pshs x
        ldx Vec_Seed_Ptr
        jsr shift_seed
        jsr shift_seed
        jsr shift_seed
        puls x,pc

        section fixed
