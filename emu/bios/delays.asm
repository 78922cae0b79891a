; Counting frames and cycles.

        entry Dec_3_Counters
        ldb #2
        bra own_counters
        entry Dec_6_Counters
        ldb #5
own_counters
        ldx #Vec_Counters

; Counts down those of the B + 1 bytes at X that are not zero.
        next Dec_Counters
        jmp count_down

        entry Delay_3
        ldb #3
        bra Delay_b
        entry Delay_2
        ldb #2
        bra Delay_b
        entry Delay_1
        ldb #1
        bra Delay_b
        entry Delay_0
        clrb
        next Delay_b
        decb
        bpl Delay_b
        next Delay_RTS
        rts

        section spill_2

; Returns with B = -1, and keeps A and the carry.
count_down
        tst b,x
        beq .next
        dec b,x
.next   decb
        bpl count_down
        rts

        section fixed
