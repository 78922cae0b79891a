\ Jumps, labels and conditional branches. A test whose flag is only tested makes no flag.

private
: shortcut ( node -- last | 0 ) \ Does a constant on the stack decide what follows?
  plain @ 0= if 1 constants? if dup worth-a-thought? if held-outside save-into leads-to exit then then then
  drop 0 ;

: take-shortcut? ( -- flag )
  node @ shortcut dup if node @ swap foresee  op-bra swap leave-for  live off  -1 then ;

: jump-node, ( -- )
  node @ forward? if take-shortcut? if exit then  node @ exits? if return, exit then then
  op-bra node-arg leave-for  live off ;

: label-node, ( -- )
  node-arg >r  r@ @ r@ l.address + @ or 0= if rdrop exit then
  live @ if take-shortcut? drop then
  r@ shape-of if live @ if flush then  revive r> stand else r> meet then ;

' jump-node, jump-op generated-by   ' label-node, label-op generated-by

: branch-ahead ( opcode node last -- ) \ Branch to where thinking on from the node ends.
  foresee leave-for  held-outside restore ;

: further? ( label -- node last | 0 ) \ Does it start with a number that decides the branch after that?
  l.node + @ dup node @ u> plain @ 0= and if
    dup after real-node c@ number-op? if dup worth-a-thought? if
      held-outside save-into  dup leads-to ?dup if exit then
    then then
  then drop 0 ;

: branch-on ( test label -- ) \ Branch unless the test ( -- opcode ) of the top two cells is true.
  dup shape-of  over trial @ = 0= and  dup usual-form = in-light-loop @ and 0= and
  tos @ at-pointer <> and  dup >r ?dup if approach then
  swap execute 1 xor swap  r> usual-form = if settle-quietly then
  dup further? ?dup if rot drop branch-ahead else leave-for then ;

: outcome ( flag -- last | 0 ) \ Where a test leads, if it gives this flag.
  held-outside save-into  pop-cell pop-cell constant,  node @ after leads-to ;

: split ( test last flag -- ) \ Branch for one outcome of a test, and go on with the other as a constant.
  >r swap execute r@ 0= if 1 xor then
  held-outside save-into  r@ constant,  node @ after rot branch-ahead  r> 0= constant, ;

: share-early ( cell -- ) \ The test would give the sum to the cells that equal this one, in D.
  dup 2@ 0<> and if dup other-user if dup in-register over ! then then drop ;

: free-d ( -- ) \ Of all but the two operands.
  nos share-early  tos share-early
  in-d first-user dup if nos u< then if in-d vacate then
  in-d stale  in-d copy @ register? if in-d copy off then ;

: flag, ( opcode -- ) \ Make a Forth flag from the processor's.
  dup op-blo = if drop 0 op-ldb byte-immediate,  0 op-sbcb byte-immediate,
  else skip,  clrb,  op-bra skip,  swap skipped  -1 op-ldb byte-immediate,  skipped then
  sex,  in-d changed  0 in-d push-cell ;

: take-nots ( -- ) \ A 0= after a test only turns it round.
  begin node @ after c@ not-op =  node @ n.edges + @ 0= and
  while /node node +!  condition @ 1 xor condition ! repeat ;

: skips-a-test? ( last | 0 -- flag ) \ Otherwise the flag is wanted as a mask, and is cheaper made.
  dup 0= if exit then  dup c@ branch-op = if 0<> exit then
  node @ after begin 2dup u> while
    dup c@ dup compare-op = swap not-op = or if 2drop -1 exit then  /node +
  repeat 2drop 0 ;

: decide ( test -- ) \ The test takes two cells, and gives the branch for when CONDITION holds.
  take-nots  next-op branch-op = if next-node n.arg + @ branch-on  -1 constant, exit then
  plain @ 0= if node @ after worth-a-thought? if
    0 outcome  -1 outcome  2dup u< if nip -1 else drop 0 then
    over skips-a-test? if split exit then  2drop
  then then  free-d execute flag, ;
