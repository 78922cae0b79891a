\ A first pass along the graph, to find its loops and see which paths make calls.
\
\ Loops that overlap, or that are entered in the middle, make the whole graph plain: then the stacks
\ are in their usual form at every label, which is right whatever the structure.

private
: calls? ( previous node -- flag )
  c@ dup by-constant-op = if drop c@ number-op? 0= exit then
  nip helper-op custom-op 1+ within ;

: visit ( label -- ) \ A path goes to a label further on.
  dup l.end + @ 0= if node @ over l.end + !  last-call @ swap l.call + ! exit then
  dup joined-flag flag!  dup l.call + @ last-call @ <> if dup calls-flag flag! then
  l.call + dup @ last-call @ max swap ! ;

: close-head ( label -- )
  dup open-head @ <> if drop plain on exit then
  node @ over l.end + !  last-call @ over l.node + @ u> if dup calls-flag flag! then
  l.outer + @ open-head ! ;

: survey-branch ( label -- ) dup l.node + @ if close-head else visit then ;

: survey-head ( label -- )
  node @ over l.node + !  open-head @ ?dup if dup outer-flag flag! over l.outer + ! then
  open-head !  live on ;

: settles? ( label -- flag ) \ Does one conditional branch lead here, round calls, and to no push?
  dup l.end + @ dup c@ branch-op = swap after pushes? 0= and
  swap l.call + @ last-call @ <> and  node @ after pushes? 0= and ;

: survey-label ( label -- )
  >r  node @ r@ l.node + !  open-head @ r@ l.outer + !  r@ l.end + @ 0= if rdrop exit then
  open-head @ if open-head @ l.node + @ r@ l.end + @ u> if plain on then then
  live @ if r@ visit else r@ settles? if r@ settled-flag flag! then then
  r@ calls-flag flag@  r@ joined-flag flag@ if node @ after real-node c@ exit-op = or then
  if usual-form r@ l.shape + ! then  r> l.call + @ last-call !  live on ;

: survey-step ( previous label -- )
  dup stepped-flag flag!  over c@ number-op? if swap n.arg + @ swap l.step + ! else 2drop then ;

: survey-structure ( previous op -- )
  node-arg >r
  dup +loop-op = if over r@ survey-step then  nip
  dup index-op = if drop r> indexed-flag flag! exit then
  dup do-op = if drop node @ n.depth + @ 4 + r> l.position + ! exit then
  dup label-op = if drop r> survey-label exit then
  dup head-op = if drop r> survey-head exit then
  r> survey-branch  jump-op = if live off then ;

: survey ( first end -- )
  >r  open-head off  last-call off  live on  dup node !  drop r@
  begin node @ r@ u< while
    node @ c@ label-op? if node @ c@ survey-structure else
      node @ calls? if node @ last-call ! then  node @ c@ exit-op = if live off then
    then  node @ dup after node !
  repeat drop rdrop ;
