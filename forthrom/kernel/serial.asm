; The serial line to the host. docs/forth-cartridge.md gives the requests.

ESCAPE  equ $10

        inner "terminal-emit"   ; ( char -- ) To the host's terminal and the screen.
terminal_emit
        cmpb #ESCAPE
        bne .plain
        inc critical
        stb SERIAL_DATA
        stb SERIAL_DATA
        pulu d
        jmp allow_alarm
.plain  stb SERIAL_DATA
        inner "screen-emit"     ; ( char -- ) To the screen alone.
        tfr b,a
        ldx #scrollback
        ldb scroll_end+1
        abx
        sta ,x
        ldx scroll_end
        leax 1,x
        stx scroll_end
        pulu d
        rts

        inner "request" ; ( char -- ) Begin a request. It holds the alarm until ALLOW-ALARM.
request inc critical
        lda #ESCAPE
        sta SERIAL_DATA
        bra send

        inner "send-cell"       ; ( x -- )
send_cell
        sta SERIAL_DATA
        inner "send"            ; ( char -- )
send    stb SERIAL_DATA
        pulu d
        rts

        inner "send-record"     ; ( c-addr u -- )
send_record
        sta SERIAL_DATA
        stb SERIAL_DATA
        pulu x
        tfr d,y
        leay ,y
        beq .done
.next   lda ,x+
        sta SERIAL_DATA
        leay -1,y
        bne .next
.done   pulu d
        rts

        inner "await"   ; ( -- ) Be idle until the host answers. The break key works meanwhile.
await   tst SERIAL_STATUS       ; a host that has the answer gives it after one look
        tst SERIAL_STATUS
        bmi .answered
        jsr allow_alarm
        ldx idle_vector
        jsr execute_x
        inc critical
        bra await
.answered
        rts

; Wait for a byte, and give it in B.
next_byte
        tst SERIAL_STATUS
        bpl next_byte
        ldb SERIAL_DATA
        rts

        inner "receive"         ; ( -- char )
        pshu d
        clra
        bra next_byte

        inner "receive-cell"    ; ( -- x )
receive_cell
        pshu d
        bsr next_byte
        tfr b,a
        bra next_byte

        inner "receive-record"  ; ( c-addr u1 -- u2 ) Keep up to u1 bytes. Negative: no record.
receive_record
        bsr receive_cell
        ldx 2,u
        tfr d,y
        subd #0
        ble .done
        cmpd ,u
        bls .whole
        ldd ,u
.whole  pshs d
        leay ,y
        addd 2,u
        std ,u
.next   bsr next_byte
        cmpx ,u
        beq .skip
        stb ,x+
.skip   leay -1,y
        bne .next
        puls d
.done   leau 4,u
        rts

        inner "fetch-line"      ; ( source line -- u ) Into LINE-BUFFER. Negative: no record.
fetch_line
        pshs d
        pshu d
        ldb #'L'
        jsr request
        pulu d
        jsr send_cell
        pshu d
        puls d
        jsr send_cell
        bsr await
        pshu d
        ldd #line_buffer
        pshu d
        ldd #LONGEST_LINE
        bsr receive_record
        jmp allow_alarm

        inner "open-source"     ; ( c-addr u source -- source' ) 0: no such file. -1: unreadable.
open_source
        pshu d
        ldb #'O'
        jsr request
        jsr send_cell
        jsr send_record
        bsr receive_cell
        jmp allow_alarm
