; The cartridge raises NMI for the break key, and when a stack touches its guard page.

ALARM_DATA      equ 2
ALARM_EMPTY     equ 4
ALARM_BREAK     equ 8
SAVED_U         equ 8           ; in the frame that the interrupt pushed

alarm_entry
        lda critical
        beq .now
        ora #$80                ; ALLOW-ALARM will come back here through SWI
        sta critical
        rti
.now    lda ALARM
        ldx #-28
        bita #ALARM_BREAK
        bne .throw
        ldx #-5
        tfr s,d                 ; a program may write above HERE; only the stack itself overflows
        cmpa RETURN_GUARD
        beq .overflow
        lda ALARM
        ldx #-4
        bita #ALARM_EMPTY
        bne .throw
        ldx #-3
        bita #ALARM_DATA
        beq .resume
.overflow
        pshs x
        ldu #alarm_stack
        ldd SAVED_U+2,s
        ldx room_vector
        jsr execute_x
        puls x
        std SAVED_U,s
        beq .throw
.resume clr ALARM
        rti
.throw  puls cc
        lda #$D0                ; the BIOS may have been running
        tfr a,dp
        ldy handler             ; leave the guard page before it is armed again
        beq .armed
        leas ,y
.armed  ldu #alarm_stack
        clr ALARM
        tfr x,d
        jmp throw
