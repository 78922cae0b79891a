\ The library's words for numbers. Those named as in Forth take the place of the ones on plain cells.

private exportable
variable random-state
: bits ( n1 n2 xt -- n3 ) >r untag-both r> execute >tagged ;
: curried ( i*x block -- j*x ) block.captures + 2@ swap run ;
: shifted-right ( n1 u -- n2 ) 15 umin 0 ?do 2/ loop ;

functions
: ?dup ( x -- x x | x ) \ Copy an object unless it is 0 or null.
  dup true? if dup then ;
: roll ( xn ... x0 n -- xn-1 ... x0 xn ) \ Bring an object to the top from further down.
  tagged> dup depth 2 - u>= -4 ?throw  roll ;
: under+ ( x1 x x2 -- x3 x ) \ Add x2 to x1.
  rot swap [send] + swap ;
: ? ( addr -- ) \ Show the object that a variable holds.
  @ [send] . ;

: 0> ( x -- flag ) \ Is it greater than 0?
  0 tagged [send] > ;
: 0<= ( x -- flag ) \ Is it at most 0?
  0 tagged [send] <= ;
: 0>= ( x -- flag ) \ Is it at least 0?
  0 tagged [send] >= ;
also-named isPositive ( x -- flag ) \ The same as 0>=.
: 0<> ( x -- flag ) \ Is it other than 0?
  0 tagged same? 0= boolean ;
: ==0 ( x -- flag ) \ Is it equal to 0?
  0 tagged [send] == ;
: within ( x low high -- flag ) \ Is x at least low, and less than high?
  >r over [send] <= true? swap r> [send] < true? and boolean ;
: isNull ( x -- flag ) \ Is it null?
  0= boolean ;
: notNull ( x -- flag ) \ Is it other than null?
  boolean ;
: isEven ( n -- flag ) \ Is it even?
  tagged> 1 and 0= boolean ;
: isOdd ( n -- flag ) \ Is it odd?
  tagged> 1 and boolean ;
: xor ( x1 x2 -- flag ) \ Is just one of them true?
  true? swap true? xor boolean ;

: 2* ( x1 -- x2 ) \ Multiply by 2.
  2 tagged [send] * ;
: 2/ ( x1 -- x2 ) \ Divide by 2.
  2 tagged [send] / ;
: sq ( x1 -- x2 ) \ The square.
  dup [send] * ;
: pow ( x1 n -- x2 ) \ x1 to the power n, which must not be negative.
  tagged> dup 0< -24 and fail" the power is negative"  1 tagged swap 0 ?do over [send] * loop nip ;
: /mod ( n1 n2 -- remainder quotient ) \ Divide, rounding down.
  untag-both /mod swap tagged swap >tagged ;
: rem ( n1 n2 -- n3 ) \ The remainder, with the sign of n1.
  untag-both >r s>d r> sm/rem drop tagged ;
: */ ( n1 n2 n3 -- n4 ) \ n1 times n2 over n3, through a wide product.
  tagged> >r untag-both r> */ >tagged ;
: gcd ( n1 n2 -- n3 ) \ The greatest common divisor.
  untag-both begin dup while tuck mod repeat drop abs >tagged ;
: nsqrt ( n1 -- n2 ) \ The whole part of the square root.
  tagged> dup 0< -24 ?throw  0 begin 2dup 1+ dup * >= while 1+ repeat nip tagged ;

: bitAnd ( n1 n2 -- n3 ) \ The bits that are set in both.
  ['] and bits ;
: bitOr ( n1 n2 -- n3 ) \ The bits that are set in either.
  ['] or bits ;
: bitXor ( n1 n2 -- n3 ) \ The bits in which they differ.
  ['] xor bits ;
: invert ( n1 -- n2 ) \ Change every bit.
  tagged> invert tagged ;
: lshift ( n1 places -- n2 ) \ Shift left.
  tagged> 16 umin 0 ?do tagged> 2* >tagged loop ;
: rshift ( n1 places -- n2 ) \ Shift right, keeping the sign.
  ['] shifted-right bits ;

: rand ( n1 -- n2 ) \ A number from 1 to n1, of a sequence that is the same in each run.
  tagged> dup 1 < -24 ?throw  random-state @ 25173 * 13849 + dup random-state !  um* nip 1+ tagged ;
: sleep ( n -- ) \ Wait for n milliseconds.
  tagged> 0 max ms ;

methods
: curry ( x runnable -- block ) \ A block that pushes x, and then performs a block or a word.
  2 ['] curried closure ;
: bitLeft ( places n1 -- n2 ) \ Shift left.
  tagged> swap tagged> 16 umin 0 ?do 2* >tagged 2/ loop tagged ;
: bitRight ( places n1 -- n2 ) \ Shift right, keeping the sign.
  swap ['] shifted-right bits ;
: isMultiple ( n1 n2 -- flag ) \ Is n2 a multiple of n1?
  untag-both swap mod 0= boolean ;
: between ( low high x -- flag ) \ Is x at least low, and at most high?
  tuck [send] >= true? -rot [send] <= true? and boolean ;
: isKindOf ( class x -- flag ) \ Is x of the class, or of one that descends from it?
  dup object? 0= if object-index expected then  index-of index>class swap descends? boolean ;
: times ( i*x n runnable -- j*x ) \ Perform a block or a word n times. They may come in either order.
  dup integer? if swap then {: runnable :}  times ?do runnable run loop ;
