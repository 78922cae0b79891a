; From the BIOS to the Forth.

boot    orcc #$50
        lds #BASE_STACK_TOP
        ldu #DATA_STACK_TOP
        lda #$D0
        tfr a,dp
        ldd #0
        std RETURN_GUARD
        std EMPTY_GUARD         ; and the alarm
        ldd #FIRST_RAM_PAGE*257+1
        std WINDOWS+1
        addd #$0202
        std WINDOWS+3
        lda #$7E                ; JMP
        sta NMI_JUMP
        ldd #alarm_entry
        std NMI_JUMP+1

        ldb #RESIDENT_IMAGE
        stb WINDOW
        ldd boot_vector+IMAGE_OFFSET
        addd #1
        bne .saved
        ldb #SEED_PAGE          ; blank ROM: this is the build
        stb WINDOW
        jmp seed

.saved  ldx #RESIDENT_START
        ldd #WINDOW_START-RESIDENT_START
        ldy #RESIDENT_START+IMAGE_OFFSET
        bsr .copy
        ldx #CONSOLE_VARIABLES
        ldy #WINDOW_START
        ldd #BASE_STACK_FLOOR-CONSOLE_VARIABLES
        bsr .copy
        ldb #BUCKETS_IMAGE
        stb WINDOW
        ldb #BUCKETS_PAGE       ; window 1 is borrowed for the copy
        stb WINDOWS+1
        ldx #USER_START
        ldy #WINDOW_START
        ldd #BUCKETS_SIZE
        bsr .copy
        ldb #FIRST_RAM_PAGE
        stb WINDOWS+1
        ldu #DATA_STACK_TOP
        ldx boot_vector
        jmp execute_x

; Copy D bytes from Y to X.
.copy   pshu d
        pshu x,y
        jmp move

; The image of the resident area has the same place in its page as the area has in its own.
IMAGE_OFFSET equ PAGE_SIZE
