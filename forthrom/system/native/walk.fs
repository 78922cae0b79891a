\ The walk along the graph, one node at a time.

private
: inputs ( -- n ) node-word flags@ folding-bits and 2/ 2/ ;

: fold ( n -- ) \ Run a pure word on the top n constants.
  1- 2* 2* tos tuck swap - dup >r
  begin 2dup u< 0= while dup >offset @ -rot 4 + repeat 2drop
  r> top-cell !  node-word name>xt execute  tos >offset ! ;

: nonzero-constant? ( -- flag ) 1 constants? tos >offset @ and 0<> ;

: folded? ( -- flag ) \ A division by zero must wait until it runs.
  node @ c@ by-constant-op = if nonzero-constant? 0= if 0 exit then then
  node @ c@ binary-op < if 1 else 2 then constants? 0= if 0 exit then
  inputs dup constants? over and if fold -1 else drop 0 then ;

: run-node ( -- ) \ Generate the node, or fold it.
  node @ c@ dup number-op? if drop node-arg constant, exit then
  dup mention-op = if drop exit then
  dup shuffle-op helper-op 1+ within 0= if cells generators + perform exit then
  unary-op by-constant-op 1+ within if folded? if exit then then  node-arg execute ;

: revive ( -- ) \ Code starts here, with the stacks in their usual form.
  node @ n.depth + @ nominal !  forget-cells  live on ;

: make-way ( -- ) \ Before each node: keep the model small, and in step with the front's count.
  unpin-all  pushed-at off
  at-pointer tos @ = tos data-cells u< 0= and if pointer-register @ pin exit then
  node @ n.depth + @ nominal @ <>  optimizing @ 0= or if flush revive exit then
  crowded? base-slot @ u-slot @ - 40 > or if flush then ;

: walk-node ( -- )
  live @ if make-way  recording @ trial @ 0= and if 'record-node perform then  run-node
  else node @ c@ dup label-op = swap head-op = or if unpin-all run-node then then
  node @ n.edges + dup @ if unpin-all 'meet perform else drop then ;

: walk ( end -- ) \ Generate the nodes from this one to that one, and stop there.
  begin walk-node  dup node @ u> while node @ after node ! repeat drop ;

: custom-node, ( -- ) node-word node-arg execute ;
' custom-node, custom-op generated-by
' flush end-op generated-by   ' noop claim-op generated-by
