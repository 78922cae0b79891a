; A falling sound effect that cartridges borrow from the lower half of the ROM. DP = $D0.

; sweep CHANNEL, STEP, LIMIT: lengthens the period, or silences the channel at the limit.
sweep   macro
        ldb Vec_Snd_Shadow+2*\1
        lda #2*\1
        addb #\2
        cmpb #\3
        blo *+5
        ldd #(8+\1)<<8
        jsr Sound_Byte
        endm

; Sets the sound registers from the list at U. Then, and at each later call, lowers tones A and B.
        entry Start_Sweep
        jsr Sound_Bytes
        next Sweep_Tones
        sweep 0, $10, $A0
        sweep 1, $20, $F0
        rts
