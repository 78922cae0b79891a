; The seed runs only in the ROM build. It makes headers for the kernel's words, and then is the
; least interpreter that can read Forth: it compiles each word as a call, and each number as a load.
; system/bootstrap/seed.fs builds on it, and the real compiler and interpreter replace both.

; These are in the user's area, which the finished ROM starts without.
name_vector     equ USER_START
literal_vector  equ USER_START+2
rom_header      equ USER_START+4        ; NEXT_HEADER of the ROM while headers go to RAM
near_call       equ USER_START+6        ; copies of the gates below, since an xt must be near
near_literal    equ near_call+7
near_error      equ near_literal+7
seed_dictionary equ near_error+7

seeded  macro
        entry SEED_WID,KIND_CODE,*,\1
        endm

gate    macro
        jsr far_call
        fcb SEED_PAGE
        fdb \1
        rts
        endm

seed    ldx #CONSOLE_VARIABLES
.clear  clr ,x+
        cmpx #BASE_STACK_FLOOR
        bne .clear
        ldx #.gates
        ldy #near_call
.gate   lda ,x+
        sta ,y+
        cmpx #.values
        bne .gate
.set    ldy ,x++
        beq .names
        ldd ,x++
        std ,y
        bra .set
.gates  gate seed_call
        gate seed_literal
        gate seed_error
.values fdb sp0,DATA_STACK_TOP,base,10,emit_vector,terminal_emit,uncaught_vector,near_error
        fdb idle_vector,noop,limit_vector,near_error,spare_floor,FIRST_ROM_NT-$100
        fdb dictionary_pointer,seed_dictionary,dp_limit,RESIDENT_START
        fdb next_header,FIRST_ROM_NT,package,BASE_PACKAGE,stamps+BASE_PACKAGE*2,1
        fdb order,SEED_WID*256+FORTH_WID,order+2,INTERNALS_WID*256,wordlists,SEED_WID
        fdb name_vector,near_call,literal_vector,near_literal,source_start,line_buffer
        fdb 0

.names  ldx #WINDOW_START
.entry  ldb ,x
        bmi .job
        pshs x
        bsr enter_name
        puls x
        ldb 4,x
        leax 5,x
        abx
        bra .entry
.job    pshu d
        ldb #'J'
        jsr request
        jsr receive_cell
        jsr allow_alarm
        jsr seed_source
        ldd #-39                ; the source must end by saving the system
        jmp throw

; Make the header for the table entry at X.
enter_name
        pshs x
        ldb ,x
        stb current+1
        leay 5,x
        pshu d
        pshu y
        clra
        ldb 4,x
        jsr to_transient
        jsr seed_header
        ldx ,s
        ldy 2,x
        ldb 1,x
        bne .constant
        cmpy #WINDOW_START
        bhs .paged
        ldb #H_CODE
        bsr set_field
        ldd latest
        jsr link_xt
        pshu d
        bra .done
.constant
        tfr b,a
        ldb current+1
        pshs y
        tfr d,y
        ldb #H_KIND
        bsr set_field
        puls y
        ldb #H_DATA
        bsr set_field
        ldy #far_constant
.paged  ldb #H_CODE
        bsr set_field
        ldy #SEED_PAGE*256
        ldb #H_PAGE
        bsr set_field
.done   pulu d
        puls x,pc

; Store Y in field B of the latest header.
set_field
        pshu y
        ldx latest
        pshu x
        clra
        jsr h_store
        pshu d
        rts

; ( c-addr u -- nt )
seed_header
        jsr new_header
        std latest
        pshu d
        jmp link_name

        seeded "seed-header"    ; ( "name" -- ) The code of the new word starts at HERE.
seed_named
        jsr parse_name
        bsr seed_header
        ldy dictionary_pointer
        ldb #H_CODE
        bsr set_field
        ldd latest
        jmp link_xt

        seeded ":"              ; ( "name" -- )
        bsr seed_named
        com state
        rts

        seeded "\\"             ; ( "text" -- )
        ldx source_length
        stx to_in
        rts

        seeded "seed-end"       ; ( -- ) What ; does. seed.fs makes that word.
        clr state
        pshu d
        ldb #$39                ; RTS
        jmp c_comma

; ( x -- ) Compile the opcode in X's low byte, then x.
seed_instruction
        pshu d
        tfr x,d
        jsr c_comma
        jmp comma

; ( nt -- )
seed_call
        pshs d
        pshu d
        ldd #H_KIND
        jsr h_fetch
        deca
        cmpa #KIND_VARIABLE
        puls d
        blo .constant
        pshu d
        ldd #H_CODE
        jsr h_fetch
        ldx #$BD                ; JSR
        bra seed_instruction
.constant
        pshu d
        ldd #H_DATA
        jsr h_fetch
; ( x -- )
seed_literal
        pshu d
        ldd #$3606              ; PSHU D
        jsr comma
        ldx #$CC                ; LDD #
        bra seed_instruction

        seeded "include"        ; ( "name" -- ) Nothing may follow on the line.
        jsr parse_name
        pshu d
        ldd source_number
        jsr open_source
        subd #0
        bgt seed_source
        ldd #-38
        jmp throw

; ( source -- )
seed_source
        ldx source_number
        ldy line_number
        pshs x,y
        std source_number
        ldd #0
        std line_number
        pulu d
.line   pshu d
        ldd source_number
        pshu d
        ldd line_number
        addd #1
        std line_number
        jsr fetch_line
        ldx #0
        stx to_in
        std source_length
        pulu d
        bmi .end
        bsr seed_interpret
        bra .line
.end    stx source_length
        puls x,y
        stx source_number
        sty line_number
        rts

seed_interpret
        jsr parse_name
        subd #0
        lbeq two_drop
        ldx ,u
        pshs d,x
        jsr find_name
        subd #0
        beq .number
        leas 4,s
        pshs d
        pshu d
        ldd #H_PAGE
        jsr h_fetch             ; the page and the flags
        tst state
        beq .run
        tstb
        bmi .special
        puls d
        ldx name_vector
        bra .do
.special
        puls d
        pshu d
        ldd #H_COMPILER
        bra .field
.run    tsta
        puls d
        bne .execute
        pshu d
        ldd #H_CODE
.field  jsr h_fetch
.execute
        tfr d,x
        pulu d
.do     jsr execute_x
        bra seed_interpret
.number puls d,x
        pshu x
        jsr number
        decb
        bne .unknown
        pulu d
        tst state
        beq seed_interpret
        ldx literal_vector
        bra .do
.unknown
        ldd #-13
        jmp throw

; ( n -- )
seed_error
        pshs d
        ldb #'E'
        jsr request
        ldd source_number
        jsr send_cell
        ldd line_number
        jsr send_cell
        ldd token_offset
        addd #1
        jsr send_cell
        puls d
        jsr send_cell
        ldx #.text
        pshu x
        ldd #.end-.text
        jsr send_record
.halt   tst SERIAL_STATUS
        bra .halt
.text   fcc "the seed cannot go on"
.end

        entry SEED_WID,KIND_CONSTANT,name_vector,"'seed-name"
        entry SEED_WID,KIND_CONSTANT,literal_vector,"'seed-literal"
        entry SEED_WID,KIND_CONSTANT,rom_header,"other-header"
