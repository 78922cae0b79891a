\ The stack words. They only rearrange the model.

private
: copy, ( n -- )
  dup 8 < if dup 1+ need then  2* 2* tos swap -
  dup data-cells u< if 0 swap data-home else 2@ then push-cell ;

: dup, ( -- ) 0 copy, ;
: over, ( -- ) 1 copy, ;
: drop, ( -- ) 1 need pop-cell ;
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

: pick, ( -- ) 60 small-constant? if pop-constant copy, else call-word, then ;

: roll, ( -- )
  8 small-constant? 0= if call-word, exit then
  pop-constant dup 1+ need  2* 2* tos swap - begin dup tos u< while dup dup 4 + exchange 4 + repeat drop ;

' dup, shuffle-op generates dup       ' over, shuffle-op generates over
' drop, shuffle-op generates drop     ' swap, shuffle-op generates swap
' rot, shuffle-op generates rot       ' -rot, shuffle-op generates -rot
' nip, shuffle-op generates nip       ' tuck, shuffle-op generates tuck
' 2dup, shuffle-op generates 2dup     ' 2drop, shuffle-op generates 2drop
' 2over, shuffle-op generates 2over   ' 2swap, shuffle-op generates 2swap
' pick, shuffle-op generates pick     ' roll, shuffle-op generates roll
' noop shuffle-op generates noop
