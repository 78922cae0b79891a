; Macros that give Forth names to the kernel's routines, variables and constants.
; Each adds an entry to the descriptor table, from which the seed makes the headers.

IN_RUNTIME      equ 0
IN_SERVICES     equ 1
IN_SEED         equ 2
IN_CONSOLE      equ 3
IN_RESIDENT     equ 4

; Go on assembling in one of the sections above.
place   macro
placed  set \1
        if placed==IN_RUNTIME
        section runtime
        endif
        if placed==IN_SERVICES
        section services
        endif
        if placed==IN_SEED
        section seed
        endif
        if placed==IN_CONSOLE
        section console
        endif
        if placed==IN_RESIDENT
        section resident
        endif
        endm

; An entry: wordlist, kind, value, counted name.
entry   macro
value   set \3
        section names
        fcb \1,\2
        fdb value
        fcb strlen(\4),\4
        place placed
        endm

; The code that follows is a public word.
word    macro
        entry FORTH_WID,KIND_CODE,*,\1
        endm

; The code that follows is a word of the INTERNALS wordlist.
inner   macro
        entry INTERNALS_WID,KIND_CODE,*,\1
        endm

; An internal constant: name, value.
const   macro
        entry INTERNALS_WID,KIND_CONSTANT,\2,\1
        endm

; An internal variable: label, name, bytes.
var     macro
\1      rmb \3
        entry INTERNALS_WID,KIND_VARIABLE,\1,\2
        endm

; A public variable: label, name.
public  macro
\1      rmb 2
        entry FORTH_WID,KIND_VARIABLE,\1,\2
        endm
