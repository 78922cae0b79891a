; The sounds and tables that cartridges borrow from the lower half of the ROM.

        include "score.inc"

; For Start_Sweep: a shot, on channel B.
        at Sweep_Sound
        fcb 0,0, 1,0, 2,$20, 3,0, 7,%111101, 8,0, 9,14, 10,0, $FF

        tune music0, Fade_Ring, Vibrato_None
        play 40, D4, D3
        play 40, A4
        play 40, F4
        play 30, G4, Bb3
        play 40, E4
        play 60, D4, A3, D3
        fine 250

        at Fade_Ring
        fdb $FEED,$DCCB,$BAAA,$9999,$8888,$8777,$7777,$7777

; Each player's score, and its place on the screen.
        next Score_Table
        fdb first_score, second_score
        fdb first_place, second_place

; Eight groups of four steps, y and x, from one star to the next.
        at Star_Table
        fcb 70,18, -34,-88, -92,40, 22,96
        fcb -62,-44, 110,-12, 14,104, -98,20
        fcb 24,76, -90,-30, 40,-112, 96,46
        fcb -20,-80, 94,58, -56,100, -84,-70
        fcb 58,-56, -8,116, -104,-6, -10,-98
        fcb -74,30, 66,-104, 80,70, -42,74
        fcb 8,68, 72,-78, -100,-60, -52,92
        fcb 46,44, -116,16, 26,-120, 102,24

        at Game_Over_Text
        fcb $FA,$38,$E0,$D8
        fcc "GAME OVER",end_of_text

; Lists for Draw_VLp. Each has as many vectors as programs leave room and time for.
dark            equ $00
lit             equ $FF
end_of_list     equ $01

        at Spark_Shape
        fcb dark,-60,-60, lit,120,120, dark,-120,0, lit,120,-120
        fcb end_of_list

; wing SIDE: half of the ship that lays the mines, on the left (-1) or the right (1).
wing    macro
        fcb dark,12,36*\1, lit,8,24*\1, lit,12,12*\1, lit,0,28*\1
        fcb lit,-22,27*\1, lit,-20,0, lit,-22,-27*\1, lit,0,-28*\1
        fcb lit,12,-12*\1, lit,8,-24*\1, dark,-8,24*\1, lit,40,0
        fcb dark,-6,20*\1, lit,0,24*\1, lit,-14,10*\1, lit,-14,-10*\1
        fcb lit,0,-24*\1, lit,28,0
        fcb end_of_list
        endm

        at Left_Wing_Shape
        wing -1
        at Right_Wing_Shape
        wing 1
        at Hull_Shape
        fcb dark,24,-20, lit,0,40, lit,-12,16, lit,-24,0
        fcb lit,-12,-16, lit,0,-40, lit,12,-16, lit,24,0
        fcb lit,12,16, dark,-24,20
        fcb end_of_list
