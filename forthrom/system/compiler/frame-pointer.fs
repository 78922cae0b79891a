\ The fallback for a definition that names a local where the return stack's depth is not known.
\
\ Its graph is rewritten to keep the address of its frame in LP, and to reach locals from there. It
\ saves LP around each call, so no other word, and neither THROW nor a task, need know of it.

private
: step-of ( xt -- ) xt>name 'name perform ;
: number-node ( x -- ) 0 literal-op add-node ;
: lp@, ( -- ) lp number-node ['] @ step-of ;
: lp!, ( -- ) lp number-node ['] ! step-of ;

: frame-start, ( -- ) 0 0 frame-address-op add-node ;

\ A later local must lie right on top of the earlier ones, as the standard requires.
: claim-by-pointer, ( -- )
  frame-start,  n.word old 1 = if lp!, exit then
  lp@, ['] <> step-of  locals-lost number-node ['] and step-of  ['] throw step-of ;

: local-by-pointer, ( -- )
  lp@,  n.arg old number-node ['] - step-of
  old-node c@ frame@-op = if ['] @ step-of then  old-node c@ frame!-op = if ['] ! step-of then ;

: may-change-lp? ( -- flag )
  old-node c@ dup machine-op = if 0<> exit then
  helper-op kept-call-op 1+ within  n.word old 0<> over and if
    drop n.word old dup kind@ primitive-kind <>  swap flags@ reach-bits and 1 = or
  then ;

: copy-node ( node1 node2 -- ) \ The one that lies between these.
  over - graph-top @ swap dup graph-top +! graph-page page-move ;

: keeping-lp ( node1 node2 -- )
  lp@, ['] >r step-of  2 rdepth +!
  graph-top @ >r copy-node  rdepth @ r> n.depth node!
  ['] r> step-of  -2 rdepth +!  lp!, ;

: rewrite-node ( node1 node2 -- )
  old-node new-node /node move  n.depth old rdepth !  1 nest
  old-node c@ frame-op? n.word old and if 2drop local-by-pointer, exit then
  may-change-lp? frame @ and if keeping-lp exit then
  copy-node  old-node c@ claim-op = n.word old and if claim-by-pointer,  frame on then ;

: use-frame-pointer ( -- ) \ The nodes move to the end of the page, and are copied back from there.
  was-cut @ locals-lost ?throw  exposed on  rdepth @ frame @ 2>r  frame off
  first-node @ graph-top @ over -  window-start /page + over - dup >r swap graph-page page-move
  first-node @ graph-top !  r> begin dup window-start /page + <> while
    graph-top @ 10 /node * + over u> too-intricate ?throw
    dup read-node tuck rewrite-node
  repeat drop  2r> frame ! rdepth ! ;
