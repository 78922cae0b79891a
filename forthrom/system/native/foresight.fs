\ Seeing where a known flag leads.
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
  dup by-constant-op = if drop inputs nonzero-constant? and else binary-op < if 1 else 2 then then
  dup haunt 0<> ;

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

\ It stops at a branch, at LAST-THOUGHT, or at what it cannot think through.
: think ( node -- last | 0 ) \ Give the last branch, AND or OR that was certain.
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
  node @ >r  flags-at 2@ 2>r  last-thought off  think  thought-at @ dp !  pushed-at off
  held-outside restore  2r> flags-at 2!  r> node ! ;

: foresee ( node last -- list ) \ Think as far as LEADS-TO found, and give the place where that ends.
  node @ >r  last-thought !  think  r> node !
  dup c@ branch-op = if pop-constant 0= if n.arg + @ exit then then  n.edges + ;
