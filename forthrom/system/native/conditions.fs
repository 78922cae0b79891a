\ Comparisons. One waits as CONDITION, a branch opcode, with its operands as the top two items.
\ A branch that follows uses the processor's flags; anything else turns it into a Forth flag.

private
: equality? ( -- flag ) condition @ 1 or op-beq = ;
: sign-test? ( -- flag ) condition @ 1 or op-blt = ;

: mirrored ( opcode1 -- opcode2 ) \ The same test with its operands exchanged.
  dup op-bne < if 7 xor else dup op-beq > if 3 xor then then ;

: order-operands ( -- )
  should-swap? if tos nos exchange  condition @ mirrored condition ! then ;

: absorb-offset ( -- ) \ x+a = b is x = b-a.
  equality? tos constant? and nos @ 0<> and if
    nos >offset @ negate tos >offset +!  nos >offset off
  then ;

: against-zero? ( -- flag ) tos 2@ or 0= ;

: test-zero, ( -- flag ) \ Compare D with zero cheaply, if that will do.
  against-zero? 0= if 0 exit then
  sign-test? if tsta, -1 exit then
  equality? zero-flag-at @ here = and 0= if 0 op-subd immediate, then -1 ;

: compare-losing-d, ( -- )
  absorb-offset  tos make-operand  nos into-d
  test-zero, 0= if op-subd last-operand, then ;

: compare-keeping-d, ( -- )
  absorb-offset
  nos 2@ in-d <> or 0= if test-zero, 0= if tos op-cmpd operand, then exit then
  nos into-x
  against-zero? equality? sign-test? or and  nos @ memory? and  nos >offset @ 0= and
  0= if tos op-cmpx operand, then ;

: settle-condition ( -- ) \ Make a flag of the comparison that waits.
  condition @ 0= if exit then
  order-operands compare-losing-d,
  condition @ skip,  clra, clrb,  op-bra skip,  swap skipped  -1 op-ldd immediate,  skipped
  condition off  pop-item ;

: third ( -- item ) top-item @ 8 - ;

\ The cell under the operands is the top of the stack after the branch. It has to get to D
\ without disturbing the flags: it is either there first, or pulled from its home afterwards.
: place-third ( -- )
  third in-d? if third rebase exit then
  in-d first-user third at-home? or if third send-home tos make-operand else third into-d then ;

: test, ( -- opcode ) \ Compare, settle the stack, and give the branch for a true result.
  order-operands  #items 3 < if deepen then
  third settle-below  tos make-operand  place-third
  third in-d? if compare-keeping-d,  third home cell+ move-u
  else compare-losing-d,  third home move-u pulu-d, then
  condition @ forget-items ;
