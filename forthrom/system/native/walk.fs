\ The walk along the graph, one node at a time.

private
: fold ( n -- ) \ Run a pure word on the top n constants.
  1- 2* 2* tos tuck swap - dup >r
  begin 2dup u< 0= while dup >offset @ -rot 4 + repeat 2drop
  r> top-cell !  node-word name>xt execute  tos >offset ! ;

: folded? ( -- flag )
  node @ c@ binary-op < if 1 else 2 then constants? 0= if 0 exit then
  inputs dup constants? over and if fold -1 else drop 0 then ;
' folded? 'fold !

: usual? ( -- flag )
  tos data-cells =  frame-cell @ data-cells = and  tos in-d exactly? and
  base-slot @ u-slot @ = and  nominal @ pushed @ = and ;

: record-cells ( -- )
  u-slot @ record-entry !  base-slot @ u-slot @ - record-entry 2 + c!
  pushed @ nominal @ - record-entry 3 + !  #cells record-entry 5 + c!  #frame-cells record-entry 6 + c!
  record-entry 7 record-bytes  frame-cell @ cells-size record-bytes ;

: record-node ( -- )
  recording? trial @ 0= and 0= if exit then  node @  dp @ code-start -
  usual? if 0 0 record-token exit then
  record-filling? if cells-unknown 0 record-token exit then
  cells-follow cells-size 7 + record-token  record-cells ;

: make-way ( -- ) \ Before each node: keep the model small, and in step with the front's count.
  unpin-all  pushed-at off
  at-pointer tos @ = tos data-cells u< 0= and if pointer-register @ pin exit then
  node @ n.depth + @ nominal @ <>  optimizing @ 0= or if flush revive exit then
  crowded? base-slot @ u-slot @ - 40 > or if flush then ;

: walk-node ( -- )
  live @ if make-way record-node run-node exit then
  unpin-all  node @ c@ dup label-op = over head-op = or swap branch-op = or if run-node then ;

: walk ( end -- ) \ Generate the nodes from this one to that one, and stop there.
  begin walk-node  dup node @ u> while node @ after node ! repeat drop ;
' walk 'walk !

: custom-node, ( -- ) node-word node-arg execute ;
' custom-node, custom-op generated-by
' flush end-op generated-by
