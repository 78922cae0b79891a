\ Operands. A word such as # or ,X notes an addressing mode, and the next instruction uses it up.
\ Addresses, values and offsets wait on the data stack.

private
-270 constant bad-operand

0 constant address-mode     1 constant immediate-mode   2 constant direct-mode
3 constant offset-mode      4 constant indexed-mode     5 constant relative-mode
6 constant absolute-mode    7 constant register-mode    8 constant label-mode
9 constant condition-mode

variable mode
variable detail        \ a postbyte, the registers named (four bits each), or a branch opcode
variable register-set  \ bit n is set if the register that TFR calls n has been named
variable #registers

: clear-operand ( -- ) mode off  detail off  register-set off  #registers off ;

: ?operand ( x -- n ) \ The code for FAIL" to throw. The next instruction starts afresh.
  if clear-operand bad-operand else 0 then ;

: ?mode ( x -- ) ?operand fail" the instruction has no such addressing mode" ;
: mode! ( detail mode -- )
  mode @ ?operand fail" two operands for one instruction"  mode ! detail ! ;

: register ( n -- )
  mode @ register-mode <> if 0 register-mode mode! then
  detail @ 4 lshift over or detail !  1 swap lshift register-set @ or register-set !
  1 #registers +! ;

$10 constant indirect-bit

: with-offset ( register -- ) offset-mode mode! ;
: indexed ( postbyte -- ) indexed-mode mode! ;

: fixed: ( x xt "name" -- ) \ Define a word that runs xt with x.
  2>r : 2r> swap literal, compile, postpone ; ;
: register: ( n "name" -- ) ['] register fixed: ;
: offset: ( register "name" -- ) ['] with-offset fixed: ;
: indexed: ( postbyte "name" -- ) ['] indexed fixed: ;

mnemonics
: # ( x -- x ) \ Assembler: an immediate operand.
  0 immediate-mode mode! ;
: direct ( addr -- addr ) \ Assembler: an address in the direct page; only its low byte counts.
  0 direct-mode mode! ;
: ,pcr ( addr -- addr ) \ Assembler: an address, reached by its distance from the instruction.
  $8c relative-mode mode! ;

: [] ( -- ) \ Assembler: make an address or an indexed operand indirect.
  mode @ address-mode = if $9f absolute-mode mode! exit then
  mode @ offset-mode absolute-mode within 0=  detail @ indirect-bit and or ?mode
  detail @ $8d and $80 = ?operand fail" a step of one byte cannot be indirect"
  indirect-bit detail +! ;

 0 register: d ( -- ) \ Assembler: the register D.
 1 register: x ( -- ) \ Assembler: the register X.
 2 register: y ( -- ) \ Assembler: the register Y.
 3 register: u ( -- ) \ Assembler: the register U.
 4 register: s ( -- ) \ Assembler: the register S.
 5 register: pc ( -- ) \ Assembler: the register PC.
 8 register: a ( -- ) \ Assembler: the register A.
 9 register: b ( -- ) \ Assembler: the register B.
10 register: cc ( -- ) \ Assembler: the register CC, or the condition "carry clear".
11 register: dp ( -- ) \ Assembler: the register DP.

$00 offset: ,x ( n -- n ) \ Assembler: the address X plus n.
$80 indexed: ,x+ ( -- ) \ Assembler: the address in X, which then goes up by 1.
$81 indexed: ,x++ ( -- ) \ Assembler: the address in X, which then goes up by 2.
$82 indexed: ,-x ( -- ) \ Assembler: the address in X, after it goes down by 1.
$83 indexed: ,--x ( -- ) \ Assembler: the address in X, after it goes down by 2.
$86 indexed: a,x ( -- ) \ Assembler: the address X plus A, signed.
$85 indexed: b,x ( -- ) \ Assembler: the address X plus B, signed.
$8b indexed: d,x ( -- ) \ Assembler: the address X plus D.

$20 offset: ,y ( n -- n ) \ Assembler: the address Y plus n.
$a0 indexed: ,y+ ( -- ) \ Assembler: the address in Y, which then goes up by 1.
$a1 indexed: ,y++ ( -- ) \ Assembler: the address in Y, which then goes up by 2.
$a2 indexed: ,-y ( -- ) \ Assembler: the address in Y, after it goes down by 1.
$a3 indexed: ,--y ( -- ) \ Assembler: the address in Y, after it goes down by 2.
$a6 indexed: a,y ( -- ) \ Assembler: the address Y plus A, signed.
$a5 indexed: b,y ( -- ) \ Assembler: the address Y plus B, signed.
$ab indexed: d,y ( -- ) \ Assembler: the address Y plus D.

$40 offset: ,u ( n -- n ) \ Assembler: the address U plus n.
$c0 indexed: ,u+ ( -- ) \ Assembler: the address in U, which then goes up by 1.
$c1 indexed: ,u++ ( -- ) \ Assembler: the address in U, which then goes up by 2.
$c2 indexed: ,-u ( -- ) \ Assembler: the address in U, after it goes down by 1.
$c3 indexed: ,--u ( -- ) \ Assembler: the address in U, after it goes down by 2.
$c6 indexed: a,u ( -- ) \ Assembler: the address U plus A, signed.
$c5 indexed: b,u ( -- ) \ Assembler: the address U plus B, signed.
$cb indexed: d,u ( -- ) \ Assembler: the address U plus D.

$60 offset: ,s ( n -- n ) \ Assembler: the address S plus n.
$e0 indexed: ,s+ ( -- ) \ Assembler: the address in S, which then goes up by 1.
$e1 indexed: ,s++ ( -- ) \ Assembler: the address in S, which then goes up by 2.
$e2 indexed: ,-s ( -- ) \ Assembler: the address in S, after it goes down by 1.
$e3 indexed: ,--s ( -- ) \ Assembler: the address in S, after it goes down by 2.
$e6 indexed: a,s ( -- ) \ Assembler: the address S plus A, signed.
$e5 indexed: b,s ( -- ) \ Assembler: the address S plus B, signed.
$eb indexed: d,s ( -- ) \ Assembler: the address S plus D.
