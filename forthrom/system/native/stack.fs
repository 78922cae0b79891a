\ The stack words. They only rearrange the model.

private
: copy, ( n -- ) dup 1+ need  2* 2* tos swap - 2@ push-item ;

: dup, ( -- ) 0 copy, ;
: over, ( -- ) 1 copy, ;
: drop, ( -- ) 1 need pop-item ;
: swap, ( -- ) 2 need tos nos exchange ;
: rot, ( -- ) 3 need third nos exchange  tos nos exchange ;
: -rot, ( -- ) 3 need tos nos exchange  third nos exchange ;
: nip, ( -- ) swap, drop, ;
: tuck, ( -- ) swap, over, ;
: 2dup, ( -- ) over, over, ;
: 2drop, ( -- ) drop, drop, ;
: 2over, ( -- ) 3 copy, 3 copy, ;
: 2swap, ( -- ) 4 need  tos third exchange  nos third 4 - exchange ;

: small-constant? ( u -- flag ) 1 constants? if tos >offset @ u> else drop 0 then ;
: pick, ( -- ) 6 small-constant? if pop-constant copy, else ['] pick call-xt, then ;

' dup, generates dup       ' over, generates over     ' drop, generates drop
' swap, generates swap     ' rot, generates rot       ' -rot, generates -rot
' nip, generates nip       ' tuck, generates tuck     ' 2dup, generates 2dup
' 2drop, generates 2drop   ' 2over, generates 2over   ' 2swap, generates 2swap
' pick, generates pick
