; Setting up the VIA and the BIOS's RAM.

frame_cycles    equ 30000

        entry Init_VIA
        jmp init_via

        entry Init_OS_RAM
        jmp init_ram

        entry Init_OS
        jmp init_all

        section spill

init_all
        bsr init_ram
        bsr init_via
        jmp Clear_Sound

init_via
        jsr DP_to_D0
        ldx #$9FFF              ; Only the comparator and the cartridge's line are inputs.
        stx <VIA_DDR_b
        ldx #mux_off<<8
        stx <VIA_port_b
        ldd #ramp_by_timer<<8|$7F
        sta <VIA_aux_cntl
        stb <VIA_t1_cnt_lo
        jsr Reset0Ref
        jmp Set_Refresh

init_ram
        jsr DP_to_C8
        ldx #Vec_Seed_Ptr-1
        ldd #0
        sta ,x
.clear  std ,--x
        cmpx #Vec_Snd_Shadow
        bne .clear
        ldd #Vec_Random_Seed
        std <Vec_Seed_Ptr
.stir   inc <Vec_Random_Seed    ; A seed of all zeros would stay so.
        beq .stir
        ldd #(frame_cycles&$FF)<<8|frame_cycles>>8
        std <Vec_Rfrsh
        ldx #Vec_Joy_Mux
        ldd #5<<8|$FF
.axis   addb #2                 ; Every axis is read.
        stb ,x+
        cmpb #7
        bne .axis
        sta <Vec_Dot_Dwell
        ldx #Vec_Snd_Shadow
        returns carry
        rts

        section fixed
