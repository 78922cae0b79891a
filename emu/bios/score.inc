; A notation for tunes.

; The notes in use, as semitones from G2.
A2      equ 2
C3      equ 5
D3      equ 7
E3      equ 9
F3      equ 10
Gb3     equ 11
G3      equ 12
Ab3     equ 13
A3      equ 14
Bb3     equ 15
B3      equ 16
C4      equ 17
Db4     equ 18
D4      equ 19
Eb4     equ 20
E4      equ 21
F4      equ 22
Gb4     equ 23
G4      equ 24
Ab4     equ 25
A4      equ 26
Bb4     equ 27
B4      equ 28
C5      equ 29
Db5     equ 30
D5      equ 31
Eb5     equ 32
E5      equ 33
F5      equ 34
Gb5     equ 35
G5      equ 36
A5      equ 38

; tune NAME, ENVELOPE, VIBRATO
tune    macro
        at \1
        fdb \2,\3
tune_frames     set 0
        endm

; play FRAMES, NOTE [, NOTE [, NOTE]]
play    macro
        if \#>3
        fcb (\4)|more_notes
        endif
        if \#>2
        fcb (\3)|more_notes
        endif
        fcb \2,\1
tune_frames     set tune_frames+\1
        endm

; fine FRAMES: ends a tune. Programs wait for tunes to end, so each has a length to keep.
fine    macro
        assert tune_frames==\1, "the tune has the wrong length"
        fcb 63,$80
        endm
