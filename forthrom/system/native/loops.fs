\ Loops. One that makes no calls is light, and keeps cells in registers from one round to the next.
\
\ To learn which, the innermost is generated once as a trial. Wherever that leaves the cells at its
\ end is where they should be at its head.
\
\ A counted loop keeps its limit on the return stack, and on top of that a counter: the index less
\ the limit, which counts up to zero.

private
: innermost-light? ( label -- flag ) dup light? swap outer-flag flag@ 0= and ;

: counter ( -- cell ) 2 need-frame frame-cell @ ;
: limit ( -- cell ) counter 4 + ;

: counts-in-y? ( label -- flag )
  dup l.end + @ c@ loop-op =  swap l.step + @ or ;

: unused-index ( -- r | 0 )
  free-index dup if dup register-bit changed-registers @ and 0= and then ;

: keep-in-register ( cell -- ) \ One that the loop adds a constant to, as it does to a pointer.
  dup 2@ memory? and 0= if drop exit then
  dup @ copier dup if dup idle? and then ?dup 0= if unused-index then
  ?dup 0= if in-d idle? in-d and then  ?dup if place else drop then ;

: make-exact ( cell -- ) dup separate  dup @ no-value = if drop else dup @ place  forget-copies then ;

: restore-copy ( r -- ) \ If it was a copy of a slot that a cell still has.
  dup cells common + @  dup first-slot first-address within 0= if 2drop exit then
  dup first-user 0<> 2 pick idle? and if swap copy ! else 2drop then ;

: tidy ( label -- ) \ Give each cell a place of its own, with no offset.
  dup counts-in-y? if counter in-y place then
  byte-in-d common /known move  forget-copies  ['] make-exact each-from-top
  upward-flag flag@ if limit make-operand forget-copies then
  in-d restore-copy  in-x restore-copy  in-y restore-copy  normalise ;

: walk-loop ( label -- ) \ From its head, in its shape.
  dup l.shape + @ restore  dup stand  dup l.node + @ after node !  l.end + @ walk ;

: out-of-the-way ( cell -- ) \ If each round leaves the data stack deeper, its slots are no place to stay.
  dup data-cells u< over @ data-slot? and if send-home else drop then ;

: try-loop ( label -- ) \ Leave in ARRIVAL the model that suits it.
  dup tidy  arrival save-into  save-state over l.shape + !  changed-registers off
  dup trial !  dup walk-loop  trial off
  arrival restore  unpin-all
  dup l.shape + @ u-slot saved @ u-slot @ <> if ['] out-of-the-way each-cell then
  ['] keep-in-register each-from-top  tidy  arrival save-into ;

: natural-shape ( label -- shape )
  save-state >r  dp @ heap-top @ 2>r  last-edge @ last-target @ 2>r
  try-loop
  2r> last-target ! drop-edges  2r> heap-top ! dp !  live on  pushed-at off
  arrival restore save-state  r> restore ;

: pushes? ( node -- flag )
  real-node c@ dup number-op? over frame@-op = or over index-op = or swap string-op = or ;

: outer-shape ( label -- shape ) \ All in memory, unless the loop starts by using the top cell.
  l.node + @ after pushes? 0= if usual-form exit then
  held save-into  forget-cells pop-cell normalise  base-slot @ u-slot !  save-state  held restore ;

: light-loop, ( label -- )
  in-light-loop @ u-still @ 2>r  in-light-loop on  u-still on
  dup dup outer-flag flag@ if outer-shape else natural-shape then
  dup conform  dup usual-form = if drop save-state then  over l.shape + !  walk-loop
  2r> u-still ! in-light-loop ! ;

: head-node, ( -- )
  live @ plain @ or 0= if exit then
  node-arg dup light? if light-loop, exit then
  live @ if flush then  revive  usual-form over l.shape + !  stand ;

: byte-index? ( label -- flag )
  limit-flag stepped-flag + flag@ limit-flag =  2 constants? and  plain @ 0= and
  tos >offset @ nos >offset @ u< and  nos >offset @ 257 u< and ;

\ Nothing reads the limit of a light loop if it is a constant, or if the index is never used.
: do-node, ( -- )
  node-arg dup last-do ! >r  2 need
  nos constant? tangled @ rdepth-lost @ or 0= and if nos >offset @ r@ l.limit + !  r@ limit-flag flag! then
  r@ byte-index? if r@ byte-flag flag! then
  r@ innermost-light?  r@ indexed-flag stepped-flag + limit-flag + flag@ indexed-flag = and
  r@ l.end + @ c@ loop-op = and
  if r> upward-flag flag!  2to-r, exit then
  over, minus, 2to-r,
  r@ light?  r> indexed-flag limit-flag + flag@ indexed-flag <> and if 0 no-value limit 2! then ;

: skip-node, ( -- )
  counter 2@ push-cell  last-do @ upward-flag flag@ if limit 2@ push-cell else 0 constant, then
  2 constants? if
    pop-constant pop-constant = if 4 drop-cells  op-bra node-arg leave-for  live off then exit
  then
  op-beq condition ! comparison
  held-outside save-into  4 drop-cells  node-arg leave-for  held-outside restore ;

: long-product-next? ( -- flag ) \ One that a single MUL would do better.
  next-node dup c@ number-op? 0= if drop 0 exit then
  dup n.arg + @ dup 256 u< over #bits 1 > and swap few-bits? 0= and
  swap /node + real-node dup c@ binary-op = if n.word + @ name>xt ['] * = and else 2drop 0 then ;

: index-node, ( -- )
  node-arg >r  r@ l.position + @ fetch-frame
  r@ upward-flag flag@ if rdrop exit then
  r@ limit-flag flag@ 0= if r> l.position + @ 2 - fetch-frame plus, exit then
  r@ l.limit + @ offset+  r> byte-flag flag@ if long-product-next? if tos in-d into  byte-in-d on then then ;

: come-round? ( -- flag ) \ Fit the loop's shape, unless this is the trial.
  node-arg trial @ = if op-bra node-arg leave-for  0 exit then  node-arg shape-of conform  -1 ;

: round-again ( opcode -- ) node-arg new-edge drop ;

: loop-node, ( -- )
  come-round? 0= if exit then
  counter @ in-y = if
    in-y changed  1 via-y lea-by,  node-arg upward-flag flag@ if limit op-cmpy operand, then
  else
    counter @ stale  counter @ 1+ op-inc source,  op-bne round-again  counter @ op-inc source,
  then  op-bne round-again ;

\ The loop ends when the counter passes between -1 and 0. LEA and ST leave the carry alone.
: constant-step, ( n -- )
  come-round? 0= if drop exit then
  counter @ in-y = if in-y else counter @ op-ldx source, in-x then  >r  r@ changed
  dup negate r@ op-compare immediate,  dup r@ via lea-by,
  r> in-x = if counter @ dup stale op-stx source, then  0< if op-bhs else op-blo then round-again ;

\ It goes round again if the carry from adding the step equals the step's sign.
: step-test ( -- opcode )
  pop-cell  counter alone? counter @ memory? and if counter @ else counter slot-for then
  counter over place  no-value counter !  dup evict  dup counter !
  tos make-operand  in-d fresh drop
  dup op-ldd source,  tos op-addd operand,  op-std source,  rora,
  tos 2@ ?dup if nip op-eora source, else 8 rshift op-eora byte-immediate, then  pop-cell  op-bmi ;

: +loop-node, ( -- )
  node-arg l.step + @ ?dup if drop, constant-step, exit then
  1 need 0 constant, ['] step-test node-arg branch-on ;

' head-node, head-op generated-by     ' do-node, do-op generated-by
' skip-node, skip-op generated-by     ' index-node, index-op generated-by
' loop-node, loop-op generated-by     ' +loop-node, +loop-op generated-by
