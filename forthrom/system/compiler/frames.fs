\ Cells that a definition keeps on the return stack: locals, and those of loops.
\ A cell's position is the value that RDEPTH had just after it was pushed.

private
: local-node ( position op -- ) rdepth-lost @ if framed on then  -1 swap node, ;

: frame@, ( position -- ) frame@-op local-node ;
: frame!, ( position -- ) frame!-op local-node ;
: frame-address, ( position -- ) exposed on  no-inlining  frame-address-op local-node ;

\ A loop's cells are always found from the top of the return stack.
: loop-cell@, ( position -- ) 0 frame@-op node, ;
: loop-cell!, ( position -- ) 0 frame!-op node, ;

: extend-frame ( nt | 0 -- ) \ What is on the return stack stays there to the end of the scope.
  ?own-token  frame @ 1+ claim-op node,  rdepth @ frame ! ;

: drop-frame-early ( -- ) \ If the last step was a call, drop the locals before it instead of after.
  graph-top @ first-node @ = framed @ or if exit then
  last-node @ read-node drop  old-node c@ call-op <> if exit then
  last-node @ graph-top !  frame @ 0 drop-frame  frame off  n.arg old n.word old call-op add-node ;
