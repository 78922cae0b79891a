\ Jumps, labels, and seeing where a known flag leads.
\
\ With a constant on the stack, the next few nodes can be thought through without laying anything down.
\ If they end in a branch whose way is then certain, or in an AND or OR whose result is, the code goes
\ straight there. That is how A B < C D < AND IF, and IF ... ELSE 0 THEN IF, come to make no flags.

private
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
  folded? if drop -1 exit then
  dup bitwise-op = if drop haunt-bitwise -1 exit then
  dup by-constant-op = if drop inputs ?dup 0= if node-arg execute -1 exit then
  else binary-op < if 1 else 2 then then  haunt -1 ;

: onward ( node1 -- node2 ) dup c@ jump-op = if n.arg + @ l.node + @ else /node + then ;

: passes? ( node -- flag ) dup c@ jump-op = if forward? else c@ label-op = then ;

24 constant farthest-sight

: thinkable? ( node -- flag )
  dup passes? swap c@ dup by-constant-op > 0= swap index-op = or or ;

: worth-a-thought? ( node -- flag ) \ A quick look for a branch, or an AND or OR, before the slower one.
  farthest-sight swap begin over 0<> over thinkable? and while
    dup c@ bitwise-op = if 2drop -1 exit then  onward swap 1- swap
  repeat  nip c@ branch-op = ;

: certain? ( -- flag ) 1 constants?  ghost first-user 0= and  dp @ thought-at @ = and ;

: think ( node -- last | 0 ) \ From there up to LAST-THOUGHT. Give the last branch, AND or OR that was certain.
  node !  dp @ thought-at !  0 farthest-sight begin
    node @ c@ branch-op = if drop certain? if drop node @ then exit then
    dup 0= crowded? or if drop exit then
    node @ passes? 0= if
      node @ c@ imagine 0= if drop exit then
      node @ c@ bitwise-op = if certain? if nip node @ swap then then
      node @ last-thought @ = if drop exit then
    then  node @ onward node !  1-
  0 until ;

: leads-to ( node -- last | 0 ) \ The same, but everything is left as it was.
  node @ >r  flags-at 2@ 2>r  last-thought off  think  thought-at @ dp !
  held-outside restore  2r> flags-at 2!  r> node ! ;

: foresee ( node last -- list ) \ Think as far as LEADS-TO found, and give the place where that ends.
  node @ >r  last-thought !  think  r> node !
  dup c@ branch-op = if pop-constant 0= if n.arg + @ exit then then  n.edges + ;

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
