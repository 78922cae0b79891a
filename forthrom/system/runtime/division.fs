\ Signed multiplication and division. Division is floored.

private
: ?negate ( n1 sign -- n2 ) 0< if negate then ;
: ?dnegate ( d1 sign -- d2 ) 0< if dnegate then ;

public
: s>d ( n -- d ) \ Widen a number.
  dup 0< ;
: dabs ( d -- ud ) \ The absolute value of a double number.
  dup ?dnegate ;

: m* ( n1 n2 -- d ) \ Multiply to a double number.
  2dup 2>r um*  r@ 0< if 2r@ drop - then  2r> swap 0< if - else drop then ;

: sm/rem ( d n -- remainder quotient ) \ Divide, rounding towards zero.
  2dup xor >r over >r  abs >r dabs r> um/mod  swap r> ?negate swap r> ?negate ;

: fm/mod ( d n -- remainder quotient ) \ Divide, rounding down.
  2dup or 0>= if um/mod exit then
  dup >r sm/rem  over if over r@ xor 0< if 1- swap r@ + swap then then rdrop ;

: /mod ( n1 n2 -- remainder quotient ) \ Divide, rounding down.
  2dup or 0>= if u/mod exit then  >r s>d r> fm/mod ;
: / ( n1 n2 -- quotient ) \ Divide, rounding down.
  /mod nip ;
: mod ( n1 n2 -- remainder ) \ The remainder of /, which has the sign of n2.
  /mod drop ;

: */mod ( n1 n2 n3 -- remainder quotient ) \ n1 times n2 over n3, through a double product.
  >r m* r> fm/mod ;
: */ ( n1 n2 n3 -- quotient ) \ n1 times n2 over n3, through a double product.
  */mod nip ;
