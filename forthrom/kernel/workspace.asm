; Giving the compiler's back end its workspace: three pages in place of the user's memory, and stacks
; of its own. system/native/workspace.fs has the map.

WORKSPACE_U     equ $7E00
WORKSPACE_S     equ $8000

        inner "in-workspace"    ; ( xt -- n ) CATCH, in the workspace. No interrupt comes meanwhile.
        inc critical
        pshs cc,u
        orcc #$50
        tfr d,y
        ldx RETURN_GUARD
        ldu sp0
        lda EMPTY_GUARD
        pshs a,x,u
        ldx #0
        stx RETURN_GUARD
        clr EMPTY_GUARD
        leau ,s
        lds #alarm_stack        ; somewhere that stays mapped, in case of a break
        ldd #GRAPH_PAGE*257+1
        std WINDOWS+1
        incb
        stb WINDOWS+3
        lds #WORKSPACE_S
        pshs u
        ldu #WORKSPACE_U
        stu sp0
        pshu d
        tfr y,d
        jsr catch
        tfr d,y
        puls u
        lds #alarm_stack
        ldd #FIRST_RAM_PAGE*257+1
        std WINDOWS+1
        incb
        stb WINDOWS+3
        leas ,u
        puls a,x,u
        stu sp0
        stx RETURN_GUARD
        sta EMPTY_GUARD
        tfr y,d
        puls cc,u
        jmp allow_alarm
