\ The fallback for a definition that names a local where the return stack's depth is not known.
\
\ Its graph is rewritten to keep the address of its frame in LP, and to reach locals from there. It
\ saves LP around each call, so no other word, and neither THROW nor a task, need know of it.
\ A very long definition with locals gets the same treatment, since its end has not been seen yet.

private
: instructions ( xt -- ) \ Add a node of what xt lays down.
  scrap /scrap ['] overfull redirect-code  execute  dp @ real-code
  scrap tuck - dup 0 machine-op add-node >graph ;

: set-lp, ( -- ) rdepth @ via-s via-x lea-to,  lp op-stx extended,  lp-set on ;

\ A later local must lie right on top of the earlier ones, as the standard requires.
: claim-by-pointer, ( -- )
  n.word old 1 = lp-set @ 0= or if set-lp, exit then
  rdepth @ via-s via-x lea-to,  lp op-cmpx extended,
  op-beq skip,  locals-lost op-ldd immediate,  ['] throw jmp,  skipped ;

: local-by-pointer, ( -- )
  old-node c@ frame-address-op = if d-bits pshu,  lp op-ldd extended,  n.arg old op-subd immediate, exit then
  lp op-ldx extended,  n.arg old negate via-x
  old-node c@ frame@-op = if d-bits pshu, op-ldd indexed, else op-std indexed, pulu-d, then ;

: save-lp, ( -- ) lp op-ldx extended,  x-bit pshs, ;
: restore-lp, ( -- ) x-bit puls,  lp op-stx extended, ;

: may-change-lp? ( -- flag )
  old-node c@ dup machine-op = if 0<> exit then
  helper-op kept-call-op 1+ within  n.word old 0<> over and if
    drop n.word old dup kind@ primitive-kind <>  swap flags@ reach-bits and 1 = or
  then ;

: copy-node ( node1 node2 -- ) \ The one that lies between these.
  over - graph-top @ swap dup graph-top +! graph-page page-move ;

: keeping-lp ( node1 node2 -- )
  ['] save-lp, instructions  2 rdepth +!
  graph-top @ >r copy-node  rdepth @ r> n.depth node!
  ['] restore-lp, instructions ;

: rewrite-node ( node1 node2 -- )
  old-node new-node /node move  n.depth old rdepth !
  old-node c@ frame-op? n.word old and if 2drop ['] local-by-pointer, instructions exit then
  may-change-lp? lp-set @ and if keeping-lp exit then
  copy-node  old-node c@ claim-op = n.word old and if ['] claim-by-pointer, instructions then ;

: make-room-to-rewrite ( node -- ) \ The new nodes must not run into this one.
  graph-top @ 24 /node * + u> if exit then
  graph-top @ first-node @ = too-intricate ?throw
  0 0 end-op add-node  1 open-structures +!  generate-run  -1 open-structures +!  straddled on ;

: start-rewriting ( node -- ) \ Code already laid down may have declared locals.
  was-cut @ lp-set @ 0= and if n.depth node@ rdepth !  ['] set-lp, instructions else drop then ;

: use-frame-pointer ( -- ) \ The nodes move to the end of the page, and are copied back from there.
  lp-refused @ locals-lost ?throw  exposed on  rdepth @ nesting c@ 2>r
  first-node @ graph-top @ over -  window-start /page + over - dup >r swap graph-page page-move
  first-node @ graph-top !  r> dup start-rewriting
  begin dup window-start /page + <> while
    dup make-room-to-rewrite  dup read-node tuck rewrite-node
  repeat drop  2r> nesting c! rdepth ! ;
' use-frame-pointer 'frame-pointer !
