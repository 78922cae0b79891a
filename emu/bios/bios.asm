; The BIOS: 8 KiB at $E000. docs/bios.md describes it.
;
; Programs call fixed addresses, so the files are included in the order of those addresses. A
; routine too long for its place goes on in one of the `spill` sections, in the lower half.

        include "entries.inc"
        include "macros.inc"

        section spill, Built_In_Game, 0
        at Built_In_Game
        jmp no_cartridge

        section spill_2, Displace_8, Displace_8-Built_In_Game
        section spill_3, Init_Stars, Init_Stars-Built_In_Game
        include "game_helpers.asm"
        include "no_cartridge.asm"

        section fixed, Start_Sweep, Start_Sweep-Built_In_Game
        include "sweep.asm"
        include "game_data.asm"
        include "startup.asm"
        include "title.asm"
        include "init.asm"
        include "frame.asm"
        include "controllers.asm"
        include "sound.asm"
        include "dots.asm"
        include "move.asm"
        include "text.asm"
        include "lines.asm"
        include "patterns.asm"
        include "raster.asm"
        include "random.asm"
        include "clear.asm"
        include "delays.asm"
        include "angles.asm"
        include "rotate.asm"
        include "copy.asm"
        include "music.asm"
        include "select.asm"
        include "scores.asm"
        include "collisions.asm"
        include "explosion.asm"
        include "font.asm"
        include "tables.asm"
        include "tunes.asm"
        include "grid.asm"

        at $FFF2
        fdb Vec_SWI3_Vector, Vec_SWI2_Vector, Vec_FIRQ_Vector, Vec_IRQ_Vector
        fdb Vec_SWI_Vector, Vec_NMI_Vector, Cold_Start

        section spill
        at Displace_8
        section spill_2
        at Init_Stars
        section spill_3
        at Start_Sweep
