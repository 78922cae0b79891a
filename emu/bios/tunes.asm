; Thirteen tunes, and the envelopes that programs also use in tunes of their own.
; An envelope is a volume for each of 32 frames. A vibrato is 8 changes to the period.

        tune music1, Fade_Organ, Vibrato_None
        play 9, D4
        play 9, A4
        play 9, G4
        play 15, B4
        play 36, D5
        fine 78

        tune music2, Fade_Swell, Vibrato_Wide
        play 10, E4, E3
        play 10, B4
        play 10, G4
        play 10, A4, C4
        play 10, B4
        play 10, D5
        play 20, B4, G4, E4
        play 10, C5, A3
        play 10, B4
        play 10, A4
        play 10, G4, B3
        play 10, Gb4
        play 10, D4
        play 20, Gb4, B3, D4
        play 10, G4, C4
        play 10, A4, D4
        play 40, E5, B4, E4
        fine 220

        at Fade_Swell
        fdb $CEFF,$FEED,$B900,$0000,$0000,$0000,$0000,$0000

        at Vibrato_Wide
        fcb 0,2,2,1,0,-2,-2,-1

        tune music3, Fade_Pluck, Vibrato_None
        play 20, A3, A2
        play 10, E4
        play 10, A4
        play 20, C5, F3
        play 20, B4
        play 20, G4, G3
        play 10, D4
        play 10, G4
        play 20, B4, E3
        play 20, A4
        play 20, F4, D3
        play 10, A4
        play 10, D5
        play 20, C5, E3
        play 20, B4, Ab4
        play 60, A4, E4, A3
        fine 300

        at Fade_Pluck
        fdb $FECA,$9887,$6544,$3221,$0000,$0000,$0000,$0000

        tune music4, Fade_Piano, Vibrato_Wide
        play 8, F4, F3
        play 8, A4
        play 16, C5, A3
        play 8, D5, Bb3
        play 8, C5
        play 16, A4, F3
        play 8, G4, C4
        play 8, Bb4
        play 16, D5, G3
        play 8, C5, C4
        play 8, Bb4
        play 16, G4, E4
        play 8, A4, F3
        play 8, C5
        play 16, F5, A3
        play 16, D5, Bb3
        play 16, E5, C4
        play 16, G4, E4
        play 48, F5, A4, F3
        fine 256

        at Fade_Piano
        fdb $FFEE,$DCCB,$A987,$6542,$1000,$0000,$0000,$0000

        tune music5, Fade_Horn, Vibrato_None
        play 36, G4, C4
        play 18, Eb4
        play 18, F4
        play 36, G4, Bb3
        play 36, Bb4
        play 36, Ab4, F3
        play 18, G4
        play 18, F4
        play 36, Eb4, Ab3
        play 36, F4
        play 45, D4, G3
        play 63, C4, G3, C3
        fine 396

        at Fade_Horn
        fdb $BDFF,$FEED,$CB00,$0000,$0000,$0000,$0000,$0000

        tune music6, Fade_Short, Vibrato_None
        play 24, D4, D3
        play 12, D4
        play 24, A4, Gb3
        play 12, Gb4
        play 24, B4, G3
        play 12, G4
        play 36, A4, D3
        play 24, G4, E3
        play 12, B4
        play 24, E5, G3
        play 12, D5
        play 24, Db5, A3
        play 12, B4
        play 36, A4, A2
        play 24, Gb4, D3
        play 24, E4, A3
        play 60, D5, Gb4, D3
        fine 396

; Its silent tail is the flat vibrato.
        at Fade_Short
        fdb $FFFE,$EDCB
        next Vibrato_None
        fill 0,16

        tune music7, Fade_Organ, Vibrato_None
        play 20, C4, C3
        play 10, G4
        play 10, E4
        play 20, A4, F3
        play 10, G4
        play 10, D5
        play 20, C5, A3
        play 10, F4
        play 10, E4
        play 20, D4, B3
        play 60, C5, G4, E4
        next No_Music
        fine 200

; No_Music is the end of the tune above. Played as a tune, it takes this envelope for one long
; chord, which the header below ends. So every byte here has its top bit set.
        at Fade_Organ
        fdb $DFFF,$FEEE,$DDDC,$CBBA,$A999,$9988,$8888,$8888

        tune music8, Fade_Half, Vibrato_None
        play 12, Bb4, G3
        play 6, D5
        play 6, Bb4
        play 12, C5, Eb4
        play 12, Eb5
        play 12, A4, F3
        play 36, Bb4, F4, D4
        fine 96

        at Fade_Half
        fdb $FFFE,$EEED,$DDDC,$CCBA,$0000,$0000,$0000,$0000

        tune music9, Fade_Piano, Vibrato_None
        play 20, B4, E4
        play 15, G4
        play 20, A4, C4
        play 15, E4
        play 20, Gb4, B3
        play 15, Eb4
        play 50, E4, B3, E3
        fine 155

        tune musica, Fade_Piano, Vibrato_None
        play 8, G4, G3
        play 8, D5
        play 8, B4
        play 12, E5, C4
        play 8, C5
        play 12, Gb5, D4
        play 36, G5, B4, G4
        fine 92

        tune musicb, Fade_Piano, Vibrato_None
        play 24, F4, D4
        play 18, E4
        play 24, D4, Bb3
        play 24, Db4, A3
        play 51, D4, A3, D3
        fine 141

        tune musicc, Fade_Swell, Vibrato_None
        play 13, A4
        play 13, E5
        play 13, Db5
        play 13, Gb5
        play 13, B4
        play 39, E5, A4
        fine 104

        tune musicd, Fade_Pluck, Vibrato_None
        play 5, A4
        play 5, D5
        play 5, E5
        play 9, A5, D5
        fine 24
