\ Adding nodes to the graph, and reading them. The graph is in a page of its own.
\
\ Code is generated when the definition ends. If something needs HERE sooner, or the page is nearly
\ full, the graph is cut: the code so far is laid down, and the graph starts again.

private
: node@ ( node field -- x ) + graph-page page@ ;
: node! ( x node field -- ) + graph-page page! ;
: op@ ( node -- op ) graph-page page-c@ ;
: text-op? ( op -- flag ) string-op machine-op 1+ within ;
: named-op? ( op -- flag ) mention-op kept-call-op 1+ within ;
: label-op? ( op -- flag ) index-op +loop-op 1+ within ;
: frame-op? ( op -- flag ) dup frame@-op = swap frame!-op frame-address-op 1+ within or ;

: old ( field -- x ) old-node + @ ;
: read-node ( node1 -- node2 ) \ Copy a node to OLD-NODE, and give the one after it.
  dup old-node /node graph-page page-move  /node +  old-node c@ text-op? if n.arg old + then ;

: nesting ( -- c-addr ) new-node n.nesting + ;
: nest ( n -- ) nesting c@ + nesting c! ;

: no-inlining ( -- ) uninlinable on ;

: >graph ( c-addr u -- )
  graph-top @ 2dup + window-start /page + u> too-intricate ?throw
  swap dup graph-top +! graph-page page-move ;

: graph-over? ( n -- flag ) /node * window-start + graph-top @ u< ;

: add-node ( arg word op -- )
  new-node c!  new-node n.word + !  new-node n.arg + !  rdepth @ new-node n.depth + !
  graph-top @ last-node !  new-node /node >graph ;

: note-token ( -- ) \ The nodes that follow come from the name just parsed.
  source# @ 0< if exit then
  source# @ token-source !  line# @ new-node n.line + !  token-offset @ 1+ new-node n.column + ! ;
