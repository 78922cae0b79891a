\ Looking at the nodes that come next, to choose the best code for this one.

private
: node-arg ( -- x ) node @ n.arg + @ ;
: node-word ( -- nt ) node @ n.word + @ ;

: after ( node1 -- node2 ) dup c@ text-op? if dup n.arg + @ + then /node + ;

: real-node ( node1 -- node2 ) \ The first from there on that does something.
  begin dup c@ dup mention-op = swap claim-op = or while /node + repeat ;
: next-node ( -- node ) node @ after real-node ;
: next-op ( -- op ) next-node c@ ;

: number-op? ( op -- flag ) dup literal-op = swap constant-op = or ;
: tests-next? ( -- flag ) next-op dup branch-op = swap not-op = or ;

: past-number ( node1 -- node2 ) dup c@ number-op? if /node + real-node then ;

: address-next? ( -- flag ) \ Will the result, perhaps plus a constant, be fetched from or stored to?
  next-node begin
    dup past-number 2dup <> over c@ plus-op = and
  while nip /node + real-node repeat drop
  c@ dup fetch-op = swap access-op = or ;

: forward? ( node -- flag ) dup n.arg + @ l.node + @ u< ;

: exits? ( node -- flag ) \ Does the word end there, with nothing to drop?
  begin real-node dup c@
    dup label-op = if drop /node + -1 else
    jump-op = if dup forward? else 0 then  dup if swap n.arg + @ l.node + @ swap then then
  0= until  dup c@ exit-op = swap n.depth + @ 0= and ;

\ The generator ( -- ) will compile the word that is named. Its nodes will have that operation.
: generates ( xt op "name" -- )
  kernel-word >r  r@ h.data hc!  r@ h.compiler h!  primitive-kind r> kind! ;
: folds ( n "name" -- ) 2* 2* kernel-word +flags ;   \ it is pure, and gives one cell for n
: flagged ( u "name" -- ) kernel-word +flags ;
: generated-by ( xt op -- ) cells generators + ! ;
