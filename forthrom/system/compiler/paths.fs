\ Following the return stack along each path through a definition, as its tokens are read.
\
\ A path's state is RDEPTH, FRAME, THIS-LOOP and DEADNESS. A label keeps the state of the paths that
\ go to it. Where two live paths disagree, the depth is lost: from there on RDEPTH counts only what
\ is certain, and locals are reached through a frame pointer.

private
0 constant live-path
1 constant doubtful-path   \ only a branch back, or machine code, could come here
2 constant dead-path
3 constant no-path         \ a label that nothing has gone to yet

: dead? ( -- flag ) deadness @ dead-path = ;

\ What the front keeps for each label. It starts with a path's state.
0 constant p.rdepth   2 constant p.frame   4 constant p.loop   6 constant p.deadness
8 constant /path
8 constant p.tag      \ the kind of structure
10 constant p.uses    \ how many entries of the control-flow stack name it
12 constant p.node    \ where a loop begins in the graph
14 constant p.outer   \ for a counted loop: the one around it,
16 constant p.out     \ the label after it,
18 constant p.index   \ 0, or an xt ( position -- ) that compiles its index,
20 constant p.bytes   \ the size of its cells,
22 constant p.pushed  \ and what the program had pushed under them

: far-label ( label field -- addr ) + window-start labels - + ;
: path@ ( label field -- x ) far-label paths-page page@ ;
: path! ( x label field -- ) far-label paths-page page! ;
: label@ ( label field -- x ) far-label labels-page page@ ;
: label! ( x label field -- ) far-label labels-page page! ;

: save-path ( label -- ) definition swap 0 far-label /path paths-page page-move ;
: take-path ( label -- ) 0 far-label definition /path paths-page page-move ;

: own-local? ( nt -- flag ) h.size h@ level @ = ;

: end-scopes ( -- ) \ Forget the locals that are no longer on the return stack.
  begin visible-locals @ dup if dup own-local? over data@ frame @ > and else 0 then
  while h.link h@ visible-locals ! repeat drop ;

: claimed ( -- u ) \ RDEPTH, less what the program has pushed since its newest local or loop.
  this-loop @ dup if p.rdepth path@ then frame @ max ;
: pushed-bytes ( -- u ) rdepth @ claimed - 0 max ;

: lose-depth ( -- ) rdepth-lost on  no-inlining ;
: forget-pushes ( -- ) rdepth-lost @ if claimed rdepth ! then ;

: drop-frame ( n pushed -- ) \ Take n bytes off the return stack.
  over if over swap drop-frame-op add-node else drop then  negate rdepth +! ;

: agrees? ( label -- flag ) \ Locals declared since the paths parted are dropped first.
  dup p.frame path@ frame @ <> if
    rdepth @ over p.rdepth path@ - 0 drop-frame  dup p.frame path@ frame !
  then
  dup p.rdepth path@ rdepth @ =  swap p.loop path@ this-loop @ = and ;

: join ( label -- ) \ This path goes to a label further on.
  dup p.deadness path@ >r
  r@ dead-path < dead? 0= and if
    dup agrees? 0= if
      lose-depth  deadness @ r@ = over p.rdepth path@ rdepth @ < and if dup save-path then
    then
  then
  deadness @ r> < if save-path else drop then ;

: arrive ( label -- ) \ The label stands here.
  dup join  dup take-path  end-scopes forget-pushes  0 label-op add-node ;

: doubt-node ( node -- ) \ What seemed to lie on top of a loop's cells may be gone the next time round.
  old-node c@ frame-op? if n.word old framed @ or framed ! then
  old-node c@ drop-frame-op = if n.arg old n.word old - over n.arg node! else
  old-node c@ index-op <> if drop exit then then
  n.depth old n.word old - over n.depth node!  0 swap n.word node! ;

: doubt-loop ( label -- ) \ Go over the loop's nodes again, now that the depth in it is lost.
  dup l.flags label@ laid-flag and
  if p.frame path@ framed @ or framed !  first-node @ else p.node path@ then
  begin dup graph-top @ u< while dup read-node swap doubt-node repeat drop  lose-depth ;

: join-back ( label -- ) \ This path goes back to the head of a loop.
  dead? if drop exit then  dup agrees? if drop else doubt-loop then  end-scopes ;
