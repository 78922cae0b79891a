\ Where paths meet. One of their models leads, and the others get stubs that bring them into line.
\ A cell on which they all agree stays as it is, even if it is a constant.

private
-1 constant disputed

: conditional? ( edge -- flag ) e.opcode + c@ op-bra <> ;

: leader ( list -- edge ) \ A stub costs a conditional branch most, so the first of those leads.
  @ dup begin ?dup while dup conditional? if nip dup then  e.link + @ repeat ;

: extent ( list -- top frame ) \ Of the deepest of their models.
  >r data-cells 4 - data-cells r> begin @ ?dup while >r
    r@ e.state + @ frame-cell saved @ min  swap r@ e.state + @ top-cell saved @ max swap
  r> repeat ;

: take-model ( top frame edge -- top frame ) e.state + @ restore  2dup deepen-to ;

: agreed-cell ( cell -- addr ) frame-cell @ - agreed + /model-head + ;

: compare-cell ( cell -- )
  dup agreed-cell >r  2@ r@ 2@ rot <> -rot <> or if disputed r@ ! then rdrop ;

: alone? ( cell -- flag ) dup @ own-place? if other-user 0= else drop 0 then ;

: separate ( cell -- ) \ Give a cell a register or a slot of its own.
  dup alone? over @ no-value = or if drop exit then
  forget-copies  dup tos = #cells 0> and in-d idle? and if in-d else dup slot-for then place  forget-copies ;

: each-from-top ( xt -- ) \ The deeper of two cells that share a place keeps it.
  >r tos begin dup frame-cell @ u< 0= while dup r@ execute 4 - repeat drop rdrop ;

: separate-disputed ( cell -- ) dup agreed-cell @ disputed = if separate else drop then ;
: rebase-disputed ( cell -- )
  dup agreed-cell @ disputed =  over @ register? and if rebase else drop then ;

: lead ( edge -- ) \ Make its model the shape for the others.
  begin-stub swap  ['] separate-disputed each-from-top
  dup conditional? 0= if ['] rebase-disputed each-from-top then  end-stub
  byte-in-d common /known move  forget-copies  agreed save-into ;

: keep-common ( -- ) \ What the registers are copies of must hold on every path.
  0 begin dup common + @ over byte-in-d + @ <> if dup common + off then  2 + dup /known = until drop ;

: follow ( edge -- ) dup e.state + @ restore  begin-stub  agreed conform  swap end-stub  keep-common ;

: reconcile ( list -- )
  dup leader >r  dup extent  r@ take-model  agreed save-into
  2 pick begin @ ?dup while
    dup r@ <> if dup >r take-model r>  ['] compare-cell each-from-top then
  repeat  r@ take-model 2drop  r@ lead
  begin @ ?dup while dup r@ <> if dup follow then repeat  rdrop
  agreed restore  common byte-in-d /known move ;

: meet ( list -- ) \ These edges end here, and so does the code before, if it is live.
  dup @ 0= if drop exit then
  live @ if op-bra over carry-model then  live on
  dup @ e.link + @ if dup reconcile else dup @ e.state + @ restore then  aim-edges ;
' meet 'meet !
