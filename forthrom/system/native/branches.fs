\ Jumps, labels, and seeing where a known flag leads.
\
\ With a constant on the stack, the next few nodes can be thought through without laying anything down.
\ If they end in a branch whose way is then certain, the code goes straight there. That is how
\ A B < C D < AND IF, and IF ... ELSE 0 THEN IF, come to make no flags at all.

private
: run-node ( -- ) \ Generate the node, or fold it.
  node @ c@ dup shuffle-op helper-op 1+ within 0= if cells generators + perform exit then
  unary-op by-constant-op 1+ within if 'fold perform if exit then then  node-arg execute ;

: inputs ( -- n ) node-word flags@ folding-bits and 2/ 2/ ;

: absorbs? ( x -- flag ) \ Does the node's word give x for x and anything, as AND does for 0?
  >r  r@ 0 node-word name>xt execute r@ =  r@ -1 node-word name>xt execute r> = and ;

: haunt ( n -- ) \ Replace n cells with a result that is never computed.
  dup need  2* 2* negate top-cell +!  0 ghost push-cell ;

: haunt-bitwise ( -- )
  2 need  nos constant? if swap, then
  tos constant? if tos >offset @ absorbs? if nip, exit then then  2 haunt ;

: device? ( cell -- flag ) \ Could reading there have an effect?
  >offset @ dup $c000 $c100 within swap $d000 $e000 within or ;

: imagine ( op -- flag ) \ Think a node through, unless it has an effect.
  dup shuffle-op > 0= if drop run-node -1 exit then
  dup index-op = if drop 0 haunt -1 exit then
  dup fetch-op = if drop 1 need tos device? 0=  1 haunt exit then
  dup by-constant-op > if drop 0 exit then
  'fold perform if drop -1 exit then
  dup bitwise-op = if drop haunt-bitwise -1 exit then
  dup by-constant-op = if drop inputs else binary-op < if 1 else 2 then then  dup haunt 0<> ;

: onward ( node1 -- node2 ) dup c@ jump-op = if n.arg + @ l.node + @ else /node + then ;

: passes? ( node -- flag ) dup c@ jump-op = if forward? else c@ label-op = then ;

24 constant farthest-sight

: branch-in-sight? ( node -- flag ) \ A quick look, before the slower one.
  farthest-sight swap begin
    over 0<>  over passes?  2 pick c@ dup by-constant-op > 0= swap index-op = or or and
  while onward swap 1- swap repeat  c@ branch-op = and 0<> ;

: way-taken ( -- list | 0 ) \ At a branch. The edges to just after it are listed in its node.
  1 constants? 0= if 0 exit then
  pop-constant if node @ n.word + else node-arg then  ghost first-user 0= and ;

: foresee ( node -- list | 0 ) \ Think on from there. BRANCH-IN-SIGHT? must be true.
  node @ dp @ 2>r  node !
  begin node @ c@ branch-op <> while
    node @ passes? 0= if
      crowded? if 0 else node @ c@ imagine then  0= if 2r> dp ! node !  0 exit then
    then  node @ onward node !
  repeat  way-taken  dp @ r@ = and  2r> dp ! node ! ;

: leads? ( node -- list | 0 ) \ The same, but the model is left as it was.
  held-outside save-into  flags-at 2@ 2>r  foresee  held-outside restore  2r> flags-at 2! ;

: shortcut? ( node -- flag ) \ If a constant on the stack decides the next branch, go where that leads.
  plain @ 1 constants? 0= or if drop 0 exit then
  dup branch-in-sight? if dup leads? else 0 then  0= if drop 0 exit then
  op-bra swap foresee leave-for  live off  -1 ;

: jump-node, ( -- )
  node @ forward? if
    node @ shortcut? if exit then  node @ exits? if return, exit then
  then  op-bra node-arg leave-for  live off ;

: label-node, ( -- )
  node-arg >r  r@ @ r@ l.address + @ or 0= if rdrop exit then
  live @ if node @ shortcut? drop then
  r@ shape-of if live @ if flush then  revive r> stand else r> meet then ;

' jump-node, jump-op generated-by   ' label-node, label-op generated-by

: branch-on ( test list -- ) \ Branch unless the test ( -- opcode ) of the top two cells is true.
  dup shape-of  over trial @ = 0= and  dup usual-form = in-light-loop @ and 0= and
  tos @ at-pointer <> and  dup >r ?dup if approach then
  swap execute 1 xor swap  r> usual-form = if settle-quietly then  leave-for ;

: split ( test flag -- ) \ Branch for one outcome of a test, and go on with the other as a constant.
  >r execute r@ 0= if 1 xor then
  held-outside save-into  r@ constant,  node @ after foresee leave-for
  held-outside restore  r> 0= constant, ;

: outcome-leads? ( flag -- flag )
  held-outside save-into  flags-at 2@ 2>r
  pop-cell pop-cell constant,  node @ after foresee 0<>  held-outside restore  2r> flags-at 2! ;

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
  begin node @ after c@ not-op = while /node node +!  condition @ 1 xor condition ! repeat ;

: decide ( test -- ) \ The test takes two cells, and gives the branch for when CONDITION holds.
  take-nots  next-op branch-op = if next-node n.arg + @ branch-on  -1 constant, exit then
  plain @ 0= if node @ after branch-in-sight? if
    0 outcome-leads? if 0 split exit then  -1 outcome-leads? if -1 split exit then
  then then  free-d execute flag, ;
