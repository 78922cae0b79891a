\ Listing the trace, and the loop that it becomes.

private
: nth-word ( c-addr1 u1 n -- c-addr2 u2 ) \ Of a list in which a space follows each word.
  0 ?do s"  " search drop 1 /string loop  2dup s"  " search drop nip - ;

: .operation ( -- )
  any-width has? 0= if
    floating has? if ." sf" else unsigned has? if ." u" then  s" b w l " width 2/ nth-word type then
  then
  s" + - * / mod min max negate abs lshift rshift arshift = <> < > <= >= and or xor invert * "
  operator 8 rshift 31 and nth-word type  s" v vs sv v " form 5 rshift nth-word type ;

: .step# ( promise -- ) '#' emit  promises @ - /promise / 1+ . ;

: .scalar ( addr -- )
  floating has? if f@ f. exit then
  width case  1 of c@ . endof  2 of ? endof  swap 2@ d.  endcase ;

: .operand ( promise-offset vector-offset scalar-form -- )
  rot field @ ?dup if .step# 2drop exit then
  form = if drop p.scalar field .scalar exit then
  field @ ?dup if '$' emit 4 .hex space then ;

: .step ( promise -- )
  dup this-promise !  .step#  p.opcode field @ opcode !  .operation space
  p.first-promise p.first-vector sv-form .operand  p.second-promise p.second-vector vs-form .operand
  wanted has? if ." result" else ." temporary" then cr ;

: want ( flag -- ) \ Mark the promises on the stack as results, or take the marks away.
  wanted and  vp0 vp @ ?do
    i @ promise? if i @ p.opcode + 2dup @ wanted invert and or swap ! then
  cell +loop drop ;

: .loop ( entry -- )
  dup c.code @ swap c.promises + cell+  all-promises - /promise / /key * +  tuck - disassemble ;

: .recorded ( -- )
  ." a trace on " trace-length ? ." bytes" cr  all-promises do i .step /promise +loop
  trace-width c@ opcode !  ." its loop, in which each run replaces $7FFF with a vector's address:"
  fused-entry .loop ;

public
: .trace ( -- ) \ List the operations that wait in the trace, and the machine code of their loop.
  'settle @ dup if drop traced? then  0= if ." the trace is empty" cr exit then
  true want  ['] .recorded catch  false want  rethrow ;
