\ From an opcode and the operand that has been noted to bytes.

private
: signed-byte? ( n -- flag ) -128 128 within ;

: offset, ( n -- ) \ In the shortest form. The 5-bit one cannot be indirect.
  detail @ indirect-bit and 0= if detail @ postbyte, exit then
  dup 0= if drop detail @ $84 or c, exit then
  dup signed-byte? if detail @ $88 or c, c, else detail @ $89 or c, , then ;

: relative, ( addr -- )
  here 2 + - dup signed-byte? if detail @ c, c, else detail @ 1+ c, 1- , then ;

: indexed? ( -- flag ) mode @ offset-mode absolute-mode 1+ within ;

: index-bytes, ( operand -- )
  mode @ case
    offset-mode of offset, endof
    relative-mode of relative, endof
    absolute-mode of detail @ c, , endof
    detail @ c,
  endcase ;

\ The indexed form of an opcode is always $10 below the extended one.
: memory, ( operand direct-opcode extended-opcode -- )
  mode @ direct-mode = if drop opcode, c, else nip
  mode @ address-mode = if opcode, , else
  indexed? 0= ?mode  $10 - opcode, index-bytes, then then  clear-operand ;

: immediate? ( -- flag ) mode @ immediate-mode = ;

\ The classes of instruction. Those that have an immediate form go by its opcode.
: inherent-op ( opcode -- ) mode @ ?mode  opcode, ;
: memory-op ( operand opcode -- ) dup $70 + memory, ;
: store-op ( operand opcode -- ) $10 + dup $20 + memory, ;
: address-op ( operand opcode -- ) indexed? 0= ?mode  c, index-bytes, clear-operand ;

: mask-op ( x opcode -- )
  immediate? 0= ?mode
  over -128 256 within 0= ?operand fail" the value does not fit in a byte"  c, c, clear-operand ;

: byte-op ( operand opcode -- ) immediate? if mask-op else store-op then ;
: word-op ( operand opcode -- ) immediate? if opcode, , clear-operand else store-op then ;

: pair-op ( opcode -- )
  #registers @ 2 <> ?operand fail" the instruction needs two registers"
  detail @ dup 4 rshift xor 8 and ?operand fail" the registers differ in size"
  c, detail @ c, clear-operand ;

: named? ( n -- flag ) 1 swap lshift register-set @ and 0<> ;

: register-list ( -- char ) \ U and S share a bit, which means the other stack's pointer.
  register-set @ $1e and 3 lshift  dup $80 and if $40 or then  $70 and
  0 named? $06 and or   8 named? $02 and or   9 named? $04 and or
  10 named? $01 and or  11 named? $08 and or  5 named? $80 and or ;

: stack-op ( opcode -- )
  mode @ register-mode <> ?operand fail" the instruction needs a list of registers"
  dup 2 and if 3 else 4 then named? ?operand fail" a stack cannot hold its own pointer"
  c, register-list c, clear-operand ;

: inherent: ( opcode "name" -- ) ['] inherent-op fixed: ;
: memory: ( opcode "name" -- ) ['] memory-op fixed: ;
: store: ( opcode "name" -- ) ['] store-op fixed: ;
: address: ( opcode "name" -- ) ['] address-op fixed: ;
: mask: ( opcode "name" -- ) ['] mask-op fixed: ;
: byte: ( opcode "name" -- ) ['] byte-op fixed: ;
: word: ( opcode "name" -- ) ['] word-op fixed: ;
: pair: ( opcode "name" -- ) ['] pair-op fixed: ;
: stack: ( opcode "name" -- ) ['] stack-op fixed: ;
