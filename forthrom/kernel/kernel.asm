; The kernel of the Forth: what has to be machine code, and a seed that can read the rest.
;
; Registers, in every word:
;   D     the top of the data stack
;   U     the rest of the data stack
;   S     the return stack, which also holds loop counters and locals
;   X, Y  free: any word may change them
;   DP    $D0, where the BIOS wants it
;
; A word is a subroutine. Read the files in the order in which they are included.

        include "map.asm"
        include "macros.asm"

        section names, WINDOW_START, SEED_PAGE*PAGE_SIZE
        section console, CONSOLE_VARIABLES
        section resident, RESIDENT_START
        section services, SERVICES_START, SERVICES_START
        section runtime, 0, 0

; The run-time: all that a finished game may need.
        place IN_RUNTIME
        include "cartridge-header.asm"
        include "variables.asm"
        include "stack.asm"
        include "arithmetic.asm"
        include "multiply.asm"
        include "compare.asm"
        include "memory.asm"
        include "execution.asm"
        include "exceptions.asm"
        include "heap.asm"
        include "conversion.asm"
runtime_end
        assert runtime_end<=NEAR_START

; The services: what needs this cartridge's hardware, and must be callable from every page.
        place IN_SERVICES
        include "paging.asm"
        include "dictionary.asm"
        include "headers.asm"
        include "search.asm"
        include "parsing.asm"
        include "serial.asm"
        include "alarm.asm"
        include "boot.asm"
        assert *<=SIGNATURE

        include "descriptor.asm"

; What can live in a page: two routines that the system keeps, and the seed.
        section seed, SEED_CODE, SEED_PAGE*PAGE_SIZE+SEED_CODE-WINDOW_START
        place IN_SEED
        include "numbers.asm"
        include "workspace.asm"
        include "seed.asm"

        section names
        fcb $FF
        assert *<=SEED_CODE
