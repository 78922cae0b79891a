\ Double numbers.

public
: d>s ( d -- n ) \ Narrow a number.
  drop ;
: m+ ( d1 n -- d2 ) \ Add a single number to a double.
  s>d d+ ;
: 2rot ( xd1 xd2 xd3 -- xd2 xd3 xd1 ) \ Bring the third pair to the top.
  2>r 2swap 2r> 2swap ;

: d0= ( xd -- flag ) \ Is a double number zero?
  or 0= ;
: d0< ( d -- flag ) \ Is a double number negative?
  nip 0< ;
: d= ( xd1 xd2 -- flag ) \ Are two double numbers equal?
  rot xor -rot xor or 0= ;
: du< ( ud1 ud2 -- flag ) \ Is ud1 less than ud2, unsigned?
  rot 2dup = if 2drop u< else u> nip nip then ;
: d< ( d1 d2 -- flag ) \ Is d1 less than d2?
  rot 2dup = if 2drop u< else > nip nip then ;
: dmax ( d1 d2 -- d3 ) \ The greater double number.
  2over 2over d< if 2swap then 2drop ;
: dmin ( d1 d2 -- d3 ) \ The lesser double number.
  2over 2over d< 0= if 2swap then 2drop ;

private
: ud* ( ud u -- ut ) tuck um* 2>r um* 0 2r> d+ ;
: ut/mod ( ut u -- remainder ud ) dup >r um/mod r> swap >r um/mod r> ;

public
: m*/ ( d1 n1 n2 -- d2 ) \ d1 times n1 over n2, through a triple product, rounding down.
  2dup xor 3 pick xor >r  abs >r abs >r dabs r> ud* r> ut/mod
  r> 0< if rot if 1 m+ then dnegate else rot drop then ;
