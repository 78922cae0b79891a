\ Definitions in machine code. One counts as an open definition, so a failure leaves no trace of it.

private
variable closing-word   \ the xt ( -- ) that must end the machine code being assembled, or 0
variable start-depth

: order-without ( wid -- ) \ Take the first of this wordlist out of the search order.
  search-order #order bounds ?do
    dup i c@ = if i 1+ i search-order #order + i - move leave then
  loop drop ;

: clear-assembler ( -- ) clear-operand clear-labels  #open off  closing-word off ;
: leave-assembler ( -- ) closing-word @ if assembler-words order-without then  clear-assembler ;

: enter-assembler ( xt -- )
  clear-assembler  assembler-words >order  closing-word !  depth start-depth ! ;

: finish-assembly ( xt -- )
  closing-word @ <> #open @ 0<> or -22 ?throw  ?all-placed
  mode @ depth 1- start-depth @ > or ?operand fail" an operand has no instruction"
  leave-assembler ;

: close-code ( -- )
  this-name @  here this-start @ - over h.size h!  hidden-flag swap -flags  level off  end-code ;

: open-code ( nt -- )
  empty-graph  dup outermost-name !  here this-start !  this-name !  1 level !
  ['] close-code enter-assembler ;

: begin-machine-code ( -- ) note-undo  begin-code  here undo-dp ! ;

: does-code ( nt -- ) name>xt set-does> ;

: start-assembler ( -- ) clear-assembler  ['] leave-assembler on-abandon prepend ;

: mapped-code ( nt -- addr )
  dup within-reach? 0= if name>string bad-operand fail-about" the word is in another page" then
  h.code h@ ;

public
: assembler ( -- ) \ Put the assembler's wordlist in place of the first of the search order.
  assembler-words context! ;
wordlist-kind latest @ kind!  assembler-words latest @ data!

: code ( "name" -- ) \ Start a word in machine code. D is the top cell, and U points at the rest.
  begin-machine-code  named  hidden-flag over +flags  here over code-at  open-code ;

: label ( "name" -- ) \ Start a subroutine in machine code; the name will give its address.
  begin-machine-code  0 constant  latest @ hidden-flag over +flags
  here over data!  building? 0= if here latestxt 3 + ! then  open-code ;

: ;code ( -- addr ) \ Like DOES>, but machine code follows, with the data's address in D.
  level @ 1 <> -22 ?throw
  nameless dup >r literal, postpone does-code  postpone ;
  begin-code  here r@ code-at  r> open-code ; directive

: end-code ( -- ) \ End CODE, LABEL or ;CODE.
  ['] close-code finish-assembly close-code ;

: [code ( -- ) \ Start machine code inside a colon definition.
  level @ 0= -14 ?throw  flush-code  postpone [  ['] ] enter-assembler ; directive

mnemonics
: code] ( -- ) \ End [CODE.
  ['] ] finish-assembly  ] ;

: next, ( -- ) \ Assemble the end of a word, which is RTS.
  $39 inherent-op ;

: code-of ( "name" -- addr ) \ Assembler: the address of a word's code, unless in another page.
  parse-nt mapped-code ;

: call, ( xt -- ) \ Assemble a call of a Forth word, wherever it is. X and Y may change.
  mode @ ?mode  dup xt>name ?dup 0= if jsr, exit then  nip
  dup within-reach? if h.code h@ jsr, exit then
  dup fixed-value? if op-ldx immediate, execute-x jsr, exit then   \ its code needs its name token
  far-call jsr,  dup h.page hc@ c,  h.code h@ , ;
