\ The return stack. Its cells are in the model too, so >R and a local cost nothing until a call.
\ If the definition has taken the address of one, they all stay in memory.

private
: modelled ( position -- cell | 0 ) \ The cell there, unless it is too deep.
  nominal @ swap -  dup #frame-cells 8 max cells u< over 1 and 0= and  exposed @ 0= and
  if dup 2/ 1+ need-frame  2* frame-cell @ + else drop 0 then ;

: fetch-frame ( position -- ) dup modelled ?dup if nip 2@ else 0 swap frame-slot then push-cell ;

: store-frame ( position -- )
  1 need  dup modelled ?dup if nip tos 2@ rot 2! else tos swap frame-slot place then  pop-cell ;

: drop-cells ( n -- ) \ Take n bytes off. S moves later.
  dup 0< over 1 and or if flush  negate nominal +!  nominal @ move-s exit then
  dup 2* frame-cell @ + data-cells min frame-cell !  negate nominal +! ;

: to-r, ( -- )
  1 need  tos 2@ pop-cell  -4 frame-cell +!  frame-cell @ 2!  2 nominal +!
  exposed @ if send-frame-home  data-cells frame-cell ! then ;

: r-fetch, ( -- ) nominal @ fetch-frame ;
: rdrop, ( -- ) 2 drop-cells ;
: r-from, ( -- ) r-fetch, rdrop, ;
: 2to-r, ( -- ) swap, to-r, to-r, ;
: 2r-from, ( -- ) r-from, r-from, swap, ;
: 2r-fetch, ( -- ) nominal @ 2 - fetch-frame r-fetch, ;

: frame@-node, ( -- ) node-arg fetch-frame ;
: frame!-node, ( -- ) node-arg store-frame ;
: drop-frame-node, ( -- ) node-arg drop-cells ;
: frame-address-node, ( -- )
  in-d vacate  in-d changed  reg-s reg-d tfr,  pushed @ node-arg - in-d push-cell ;

' frame@-node, frame@-op generated-by           ' frame!-node, frame!-op generated-by
' drop-frame-node, drop-frame-op generated-by   ' frame-address-node, frame-address-op generated-by

: on-return-stack ( xt op effect flags "name" -- ) \ See RETURN-EFFECT.
  >in @ kernel-word swap >in !  tuck +flags  h.data 1+ hc!  generates ;

' to-r, shuffle-op 4 compile-only-flag on-return-stack >r
' r-from, shuffle-op 1 compile-only-flag on-return-stack r>
' r-fetch, shuffle-op 5 compile-only-flag on-return-stack r@
' rdrop, shuffle-op 1 compile-only-flag on-return-stack rdrop
' 2to-r, shuffle-op 8 compile-only-flag on-return-stack 2>r
' 2r-from, shuffle-op 2 compile-only-flag on-return-stack 2r>
' 2r-fetch, shuffle-op 10 compile-only-flag on-return-stack 2r@
' call-word, helper-op any-cells compile-only-flag 2 + on-return-stack n>r
' call-word, helper-op any-cells compile-only-flag 2 + on-return-stack nr>
' call-word, helper-op gives-address 2 on-return-stack rp@
' call-word, helper-op gives-address 2 on-return-stack rp!
' call-word, helper-op gives-address 0 on-return-stack sp@
