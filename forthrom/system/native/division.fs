\ Dividing by a positive constant. Because it is floored, a power of two is a shift or a mask.
\ Any other is a multiplication by its reciprocal, after Granlund and Montgomery.

private
: divisor? ( -- flag ) 1 constants? dup if drop tos >offset @ 0> then ;

\ With s = LOG2 u, the reciprocal is 2^(16+s) / u, rounded up. For 15 bits its error is too small to show.
: reciprocal ( u -- x ) >r 0 1 r@ log2 lshift r> um/mod nip 1+ ;

: quotient, ( u -- )
  1 need  dup #bits 1 > if dup reciprocal constant,  d-over-x d-times-x, then  log2 shift-signed, ;

: remainder, ( u -- ) \ From the number and its quotient. If u is a byte, only the low bytes matter.
  dup 256 u< 0= if times, minus, exit then
  nos make-operand  tos in-d into  op-lda byte-immediate, mul, negb,
  nos 2@ ?dup if nip 1+ op-addb source, else op-addb byte-immediate, then
  clra,  byte-in-d on  nip, ;

: slash, ( -- ) divisor? if pop-constant quotient, else call-word, then ;

: mod, ( -- )
  divisor? 0= if call-word, exit then
  tos >offset @ #bits 1 = if 1-, and, else pop-constant dup, dup quotient, remainder, then ;

: slash-mod, ( -- )
  divisor? 0= if call-word, exit then
  2 constants? if pop-constant pop-constant swap /mod swap constant, constant, exit then
  pop-constant dup, dup quotient,  unpin-all tuck, remainder, swap, ;

\ They are colon definitions, whose data was the size of a recipe.
: generates-division ( xt "name" -- )
  >in @ kernel-word  0 over data!  recipe-flag swap -flags  >in !  by-constant-op generates ;

' slash, generates-division /   ' mod, generates-division mod   ' slash-mod, generates-division /mod
2 folds /   2 folds mod
