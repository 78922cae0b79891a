\ A 6809 disassembler, for SEE.

private
new-page
variable listed-at     \ the next byte to read
variable listed-page
variable operand       \ the address or number in the last instruction, or 0

: peek ( addr -- char ) listed-page @ page-c@ ;
: next-byte ( -- char ) listed-at @ peek  1 listed-at +! ;
: next-cell ( -- x ) next-byte 8 lshift next-byte or ;
: signed ( char -- n ) dup 127 > if 256 - then ;

: .byte ( char -- ) '$' emit 2 .hex ;
: .cell ( x -- ) dup operand !  '$' emit 4 .hex ;

: first-word ( c-addr u1 -- c-addr u2 ) 2dup s"  " search if nip - else 2drop then ;
: nth-word ( n c-addr1 u1 -- c-addr2 u2 )
  rot 0 ?do 2dup first-word nip 1+ /string loop first-word ;
: .mnemonic ( n c-addr u -- ) nth-word tuck type 6 swap - spaces ;
: .some ( n c-addr u mask -- ) \ Only those whose bit is set in the mask have an operand.
  3 pick rshift 1 and if .mnemonic else nth-word type then ;

: .target ( offset -- ) listed-at @ + '$' emit 4 .hex ;
: .base ( postbyte -- ) 5 rshift 3 and s" x y u s" nth-word type ;

: .index-mode ( postbyte -- )
  dup 15 and case
    0 of ." ," .base ." +" endof     1 of ." ," .base ." ++" endof
    2 of ." ,-" .base endof          3 of ." ,--" .base endof
    4 of ." ," .base endof           5 of ." b," .base endof
    6 of ." a," .base endof          11 of ." d," .base endof
    8 of next-byte signed .code ." ," .base endof
    9 of next-cell .cell ." ," .base endof
    12 of drop next-byte signed .target ." ,pcr" endof
    13 of drop next-cell .target ." ,pcr" endof
    15 of drop next-cell .cell endof
    nip ." ?"
  endcase ;

: .indexed ( -- )
  next-byte dup $80 < if dup 31 and dup 15 > if 32 - then .code ." ," .base exit then
  dup 16 and if ." [" .index-mode ." ]" else .index-mode then ;

: .memory ( mode -- ) \ 1 direct, 2 indexed, 3 extended.
  case 1 of ." <" next-byte .byte endof 2 of .indexed endof next-cell .cell endcase ;

: .register ( n -- ) s" d x y u s pc ? ? a b cc dp ? ? ? ?" nth-word type ;

: .register-list ( opcode -- ) {: opcode | listed :}
  next-byte dup 6 and 6 = if ." d" 6 xor true to listed then
  8 0 do
    dup 1 i lshift and if
      listed if ." ," then  true to listed
      i opcode 2 and if s" cc a b dp x y s pc" else s" cc a b dp x y u pc" then nth-word type
    then
  loop drop ;

: .modify ( opcode -- ) \ Rows 0 and 4 to 7.
  dup 15 and s" neg ? ? com lsr ? ror asr asl rol dec ? inc tst jmp clr" nth-word type
  4 rshift case
    4 of ." a" endof   5 of ." b" endof   0 of 3 spaces 1 .memory endof
    3 spaces dup 4 - .memory
  endcase ;

: .row-1 ( opcode -- )
  dup 15 and s" ? ? nop sync ? ? lbra lbsr ? daa orcc ? andcc sex exg tfr"
  $d4c0 .some
  dup $16 $18 within if drop next-cell .target exit then
  dup $1d > if drop next-byte dup 4 rshift .register ." ," 15 and .register exit then
  dup $1a = swap $1c = or if ." #" next-byte .byte then ;

: branch-name ( opcode -- c-addr u )
  15 and s" bra brn bhi bls bcc bcs bne beq bvc bvs bpl bmi bge blt bgt ble" nth-word ;

: .row-3 ( opcode -- )
  dup 15 and s" leax leay leas leau pshs puls pshu pulu ? rts abx rti cwai mul ? swi"
  $10ff .some
  dup $34 < if drop .indexed exit then
  dup $38 < if .register-list exit then
  $3c = if ." #" next-byte .byte then ;

: .operand ( opcode -- ) \ Rows 8 to F.
  dup 4 rshift 3 and ?dup if nip .memory exit then
  ." #" 15 and dup 3 = swap 11 > or if next-cell .cell else next-byte .byte then ;

: .accumulator ( opcode -- )
  dup $8d = if drop ." bsr   " next-byte signed .target exit then
  dup 15 and over $40 and
  if s" subb cmpb sbcb addd andb bitb ldb stb eorb adcb orb addb ldd std ldu stu"
  else s" suba cmpa sbca subd anda bita lda sta eora adca ora adda cmpx jsr ldx stx" then
  .mnemonic .operand ;

: .prefixed ( prefix -- )
  next-byte dup $30 < if nip ." l" branch-name type 2 spaces next-cell .target exit then
  dup $3f = if drop ." swi" 14 - .code exit then
  tuck $40 and if drop dup 1 and s" lds sts" else
    $10 = if dup 15 and s" ? ? ? cmpd ? ? ? ? ? ? ? ? cmpy ? ldy sty"
    else dup 15 and 3 <> negate s" cmpu cmps" then
  then .mnemonic .operand ;

: .instruction ( -- )
  operand off  next-byte dup 4 rshift case
    1 of dup $12 < if .prefixed else .row-1 then endof
    2 of branch-name type 3 spaces next-byte signed .target endof
    3 of .row-3 endof
    dup 7 > if swap .accumulator else swap .modify then
  endcase ;
