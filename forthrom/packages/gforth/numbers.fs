\ Stack words, arithmetic and showing numbers.

public exportable
: 2nip ( x1 x2 x3 x4 -- x3 x4 ) \ Discard the second pair.
  2swap 2drop ;
: 2tuck ( x1 x2 x3 x4 -- x3 x4 x1 x2 x3 x4 ) \ Copy the top pair under the second.
  2swap 2over ;
: third ( x1 x2 x3 -- x1 x2 x3 x1 ) \ Copy the third cell.
  2 pick ;
: fourth ( x1 x2 x3 x4 -- x1 x2 x3 x4 x1 ) \ Copy the fourth cell.
  3 pick ;
: under+ ( n1 x n2 -- n3 x ) \ Add n2 to n1.
  rot + swap ;
: clearstack ( i*x -- ) \ Empty the data stack.
  begin depth 0> while drop repeat ;

: cell- ( addr1 -- addr2 ) \ Subtract the size of a cell.
  cell - ;
: char- ( c-addr1 -- c-addr2 ) \ Subtract the size of a character.
  1- ;
: th ( addr1 n -- addr2 ) \ The address of cell n of an array.
  cells + ;
: sgn ( n -- -1 | 0 | 1 ) \ The sign of a number.
  dup 0< swap 0> - ;
: arshift ( n1 u -- n2 ) \ Shift right by u bits, keeping the sign.
  over 0< dup >r rot xor swap rshift r> xor ;

: d<> ( xd1 xd2 -- flag ) \ Do two double numbers differ?
  d= 0= ;
: d> ( d1 d2 -- flag ) \ Is d1 greater than d2?
  2swap d< ;
: d<= ( d1 d2 -- flag ) \ Is d1 at most d2?
  d> 0= ;
: d>= ( d1 d2 -- flag ) \ Is d1 at least d2?
  d< 0= ;
: du> ( ud1 ud2 -- flag ) \ Is ud1 greater than ud2, unsigned?
  2swap du< ;
: du<= ( ud1 ud2 -- flag ) \ Is ud1 at most ud2, unsigned?
  du> 0= ;
: du>= ( ud1 ud2 -- flag ) \ Is ud1 at least ud2, unsigned?
  du< 0= ;
: d0<> ( xd -- flag ) \ Is a double number other than zero?
  or 0<> ;
: d0> ( d -- flag ) \ Is a double number greater than zero?
  0. d> ;
: d0<= ( d -- flag ) \ Is a double number zero or negative?
  d0> 0= ;
: d0>= ( d -- flag ) \ Is a double number zero or positive?
  nip 0>= ;
: ud/mod ( ud1 u -- remainder ud2 ) \ Divide a double number, with a double quotient.
  dup >r u/mod r> swap >r um/mod r> ;

1 floats constant float ( -- u ) \ The bytes in a float.
: 1/f ( F: r1 -- r2 ) \ The reciprocal.
  1e fswap f/ ;
: f2* ( F: r1 -- r2 ) \ Double a float.
  fdup f+ ;
: f2/ ( F: r1 -- r2 ) \ Halve a float.
  0.5e f* ;
: f0<> ( -- flag ) ( F: r -- ) \ Is a float other than zero?
  f0= 0= ;
: f0<= ( -- flag ) ( F: r -- ) \ Is a float zero or negative?
  0e f<= ;
: f0>= ( -- flag ) ( F: r -- ) \ Is a float zero or positive?
  0e f>= ;
: f~abs ( -- flag ) ( F: r1 r2 r3 -- ) \ Are r1 and r2 less than r3 apart?
  frot frot f- fabs f> ;
: f~rel ( -- flag ) ( F: r1 r2 r3 -- ) \ F~ABS, with r3 as a fraction of the sum of their sizes.
  frot frot fover fabs fover fabs f+ frot frot f- fabs frot frot f* f< ;

: base-execute ( i*x xt u -- j*x ) \ Run xt with BASE set to u.
  base @ >r base !  catch  r> base !  throw ;
: dec. ( n -- ) \ Show a number in decimal.
  ['] . 10 base-execute ;
: hex. ( u -- ) \ Show a number in hexadecimal, after a dollar sign.
  '$' emit ['] u. 16 base-execute ;
: ud.r ( ud n -- ) \ Show an unsigned double number at the right of n columns.
  >r <# #s #> r> over - spaces type ;
: ud. ( ud -- ) \ Show an unsigned double number and a space.
  0 ud.r space ;

: <<# ( -- ) \ Start building the text of a number, which #>> gives up. They do not nest.
  <# ;
: #>> ( -- ) \ Give up the text that <<# started.
  ;

paged
: utime ( -- ud ) \ Microseconds since power-on, in steps of 1000. It wraps after 71 minutes.
  begin clock 2@ 2dup clock 2@ d<> while 2drop repeat  1000 * >r 1000 um* r> + ;
: cputime ( -- ud-user ud-system ) \ UTIME, and zero.
  utime 0. ;
