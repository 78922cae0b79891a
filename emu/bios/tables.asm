; Tables of angles, sines and pitches.

; arctan(s / l) in 64ths of a turn, rounded. There is a row for each l up to 9, with s from 0 to l.
arctangents
        fcb 8
        fcb 0,8
        fcb 0,5,8
        fcb 0,3,6,8
        fcb 0,2,5,7,8
        fcb 0,2,4,6,7,8
        fcb 0,2,3,5,6,7,8
        fcb 0,1,3,4,5,6,7,8
        fcb 0,1,2,4,5,6,7,7,8
        fcb 0,1,2,3,4,5,6,7,7,8
arctangent_rows
        fcb 0,1,3,6,10,15,21,28,36,45

; 256 sin(a) for half a turn, rounded, and at most 255.
        at Sine_Table
        fcb 0,25,50,74,98,121,142,162,181,198,213,226,237,245,251,255
        fcb 255,255,251,245,237,226,213,198,181,162,142,121,98,74,50,25

; Tone periods, 93,750 Hz over the pitch, for 63 equal semitones from G2. The last note is a rest.
        at Note_Table
        fdb 957,903,852,804,759,717,676,638,603,569,537,507
        fdb 478,451,426,402,380,358,338,319,301,284,268,253
        fdb 239,226,213,201,190,179,169,160,151,142,134,127
        fdb 120,113,107,101,95,90,85,80,75,71,67,63
        fdb 60,56,53,50,47,45,42,40,38,36,34,32
        fdb 30,28,27,0
