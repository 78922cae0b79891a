\ The return stack: >R and its kin, locals and counted loops.
\ A position is the value that RDEPTH had just after the cell was pushed.

private
: frame-source ( position -- source ) frame-origin swap - ;
: native-frame@ ( position -- ) frame-source 0 swap push-source ;

: native-frame! ( position -- )
  1 need  tos capture-below  tos in-d? in-d first-user 0= or
  if tos in-d? if tos rebase then value>d op-std else tos into-x pop-item op-stx then
  swap frame-source swap source, ;

: native-frame-address ( position -- )
  0 need spill-d  frame-source frame-offset $1f40 , in-d push-item ;   \ TFR S,D

: native-drop-frame ( n -- ) flush leas, ;

: to-r, ( -- )
  1 need  tos in-d? in-d first-user 0= or
  if tos in-d? if tos rebase then value>d $3406 , else tos into-x pop-item $3410 , then   \ PSHS
  2 rdepth +! ;

: ?no-local-on-top ( -- )
  visible-locals @ ?dup if
    dup h.size h@ level @ =  swap data@ rdepth @ = and  rdepth @ 0> and  rdepth-lost @ 0= and
    local-on-top ?throw
  then ;

: before-pop ( -- ) ?no-local-on-top  0 need  tos 4 + capture-below  1 reaches ;
: r-from, ( -- ) before-pop spill-d $3506 ,  0 in-d push-item  -2 rdepth +! ;   \ PULS D
: rdrop, ( -- ) before-pop 2 leas,  -2 rdepth +! ;
: r-fetch, ( -- ) ?no-local-on-top  1 reaches  rdepth @ native-frame@ ;
: 2to-r, ( -- ) swap, to-r, to-r, ;
: 2r-from, ( -- ) r-from, r-from, swap, ;
: 2r-fetch, ( -- ) 2 reaches  rdepth @ 2 - native-frame@ r-fetch, ;

\ After these the depth of the return stack is known only at run time.
: n>r, ( -- ) ['] n>r call-xt,  rdepth-lost on ;
: nr>, ( -- ) ['] nr> call-xt,  rdepth-lost on ;

' to-r, generates >r     ' r-from, generates r>     ' r-fetch, generates r@
' 2to-r, generates 2>r   ' 2r-from, generates 2r>   ' 2r-fetch, generates 2r@
' rdrop, generates rdrop ' n>r, generates n>r       ' nr>, generates nr>
compile-only-flag flagged >r    compile-only-flag flagged r>    compile-only-flag flagged r@
compile-only-flag flagged 2>r   compile-only-flag flagged 2r>   compile-only-flag flagged 2r@
compile-only-flag flagged rdrop
compile-only-flag 2 + flagged n>r   compile-only-flag 2 + flagged nr>
2 flagged rp@   2 flagged rp!

\ A loop keeps its limit, and above that the index less the limit, which counts up to zero.
: index-with-limit, ( position limit -- ) swap frame-source push-source ;
: index, ( position 0 -- ) swap frame-source frame>index + push-source ;

: native-do ( -- index-xt data )
  2 need  nos constant? if ['] index-with-limit, nos >offset @ else ['] index, 0 then
  over, minus, 2to-r, ;

: native-skip-loop ( -- orig ) flush  0 via-s op-ldx indexed,  op-beq branch, ;

: native-loop ( addr -- )
  flush  1 via-s op-inc indexed,  dup op-bne branch-back,
  0 via-s op-inc indexed,  op-bne branch-back, ;

: native-+loop ( addr -- )
  1 constants? if tos >offset @ else 0 then 0= if
    step-loop near-call,  op-blo branch-back, exit
  then
  pop-constant >r flush
  0 via-s op-ldx indexed,  r@ negate op-cmpx immediate,  r@ leax,  0 via-s op-stx indexed,
  r> 0< if op-bhs else op-blo then branch-back, ;
