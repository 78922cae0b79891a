\ Comparisons. Each sets CONDITION to the branch for a true result, and DECIDE does the rest.

private
: equality? ( -- flag ) condition @ 1 or op-beq = ;
: sign-test? ( -- flag ) condition @ 1 or op-blt = ;

: mirrored ( opcode1 -- opcode2 ) \ The same test with its operands exchanged.
  dup op-bne < if 7 xor else dup op-beq > if 3 xor then then ;
: unsigned ( opcode1 -- opcode2 ) dup op-bgt < if dup op-beq > if 8 - then else 12 - then ;

: ready? ( cell -- flag ) \ Could it be an instruction's operand as it is?
  dup constant? if 0<> exit then
  2@ dup register? if copy @ then memory? swap 0= and ;

: better-swapped? ( -- flag )
  tos constant? tos @ at-pointer = or if 0 exit then
  nos constant?  tos ready? 0=  tos @ holder 0<> nos @ holder 0= and or  nos ready? and or ;

: absorb-offset ( -- ) \ x+a = b is x = b-a. But if another cell needs x+a too, it may as well be made.
  equality? tos constant? and  nos constant? 0= and 0= if exit then
  nos other-user dup if >offset @ nos >offset @ = then if exit then
  nos >offset @ negate tos >offset +!  nos >offset off ;

: test-zero, ( r -- )
  flags-tell only-z invert and over = if drop exit then
  dup in-d <> if 0 swap via dup lea-to, exit then
  drop byte-in-d @ if tstb, else 0 op-subd immediate, then ;

: test-sign, ( r -- )
  flags-tell over = if drop else dup in-d = if drop tsta, else 0 swap op-compare immediate, then then
  condition @ 2 - condition ! ;   \ BPL for BGE, and BMI for BLT

: d-is-spent? ( -- flag ) \ Will nothing want D after this comparison?
  in-d first-user dup if nos u< then 0=  in-d copy @ dup if first-user dup if nos u< then then 0= and
  in-d copy @ first-address u< in-light-loop @ 0= or and ;

\ SUBD is a byte shorter than CMPD, and a cycle quicker.
: compare, ( r -- )
  dup in-d = tos 2@ or 0= and if drop 0 op-subd immediate, exit then
  dup in-d = if d-is-spent? if drop op-subd last-operand,  in-d changed exit then then
  op-compare last-operand, ;

: compare-with-constant, ( r -- )
  tos >offset @ 0= if
    equality? if test-zero, exit then  sign-test? if test-sign, exit then
  then
  dup in-d = byte-in-d @ and  tos >offset @ 256 u< and 0= if compare, exit then
  drop tos >offset @ op-cmpb byte-immediate,  condition @ unsigned condition ! ;

: comparison ( -- opcode )
  better-swapped? if swap,  condition @ mirrored condition ! then
  absorb-offset  tos make-operand  nos in-register
  tos constant? if compare-with-constant, else compare, then  pop-cell pop-cell  condition @ ;

: comparison, ( opcode -- ) condition !  2 need  ['] comparison decide ;

: =, ( -- ) op-beq comparison, ;     : <>, ( -- ) op-bne comparison, ;
: <, ( -- ) op-blt comparison, ;     : >, ( -- ) op-bgt comparison, ;
: u<, ( -- ) op-blo comparison, ;    : u>, ( -- ) op-bhi comparison, ;
: 0=, ( -- ) 0 constant, =, ;        : 0<>, ( -- ) 0 constant, <>, ;
: 0<, ( -- ) 0 constant, <, ;        : 0>, ( -- ) 0 constant, >, ;

: branch-node, ( -- )
  1 constants? if pop-constant 0= if op-bra node-arg leave-for  live off then
  else 1 need  0 constant,  op-bne condition !  ['] comparison node-arg branch-on then ;
' branch-node, branch-op generated-by

\ Before a test, the second cell that ?DUP gives is only a flag.
: ?dup, ( -- )
  1 constants? if tos >offset @ if dup, then exit then
  node @ after dup c@ not-op = if after then  real-node dup c@ branch-op =  plain @ 0= and
  over node @ - 8 /node * < and 0= if drop call-word, exit then
  dup, 0 constant,  op-bne condition !  comparison 1 xor
  held-outside save-into  pop-cell 0 constant,  node @ after rot branch-ahead  -1 constant, ;

: choose, ( opcode -- ) \ Keep the cell in D if the branch is taken, and otherwise load the other.
  2 need  better-swapped? if swap, then  tos make-operand  nos in-d into
  tos op-cmpd operand,  skip,  tos op-ldd operand,  skipped  pop-cell ;
: min, ( -- ) op-ble choose, ;
: max, ( -- ) op-bge choose, ;

: within, ( -- ) \ With constant bounds, this is n-low U< high-low.
  2 constants? 0= if call-word, exit then
  pop-constant pop-constant tuck - swap negate 1 need tos >offset +!  constant, u<, ;

' =, compare-op generates =       ' <>, compare-op generates <>     ' <, compare-op generates <
' >, compare-op generates >       ' u<, compare-op generates u<     ' u>, compare-op generates u>
' 0=, not-op generates 0=         ' 0<>, unary-op generates 0<>     ' 0<, unary-op generates 0<
' 0>, unary-op generates 0>       ' min, binary-op generates min    ' max, binary-op generates max
' ?dup, effect-op generates ?dup  ' within, by-constant-op generates within

1 folds 0=  1 folds 0<>  1 folds 0<  1 folds 0>  2 folds min  2 folds max  3 folds within
2 folds =  2 folds <>  2 folds <  2 folds >  2 folds u<  2 folds u>
