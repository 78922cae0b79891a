\ Division by a power of two. Because it is floored, that is a shift or a mask.

private
: divide, ( -- ) ['] /mod call-xt, ;
: foldable? ( -- flag ) 2 constants? dup if drop tos >offset @ 0<> then ;
: folded ( -- remainder quotient ) pop-constant pop-constant swap /mod ;

: slash, ( -- )
  foldable? if folded nip constant, exit then
  power-of-two? if pop-exponent shift-signed, else divide, nip, then ;

: mod, ( -- )
  foldable? if folded drop constant, exit then
  power-of-two? if 1-, and, else divide, drop, then ;

' slash, generates /   ' mod, generates mod
