\ From numbers to digits.

private
variable hld   variable hold-start   variable hold-end
128 constant /hold
resident  here hold-start !  /hold allot  here hold-end !  runtime

public
: <# ( -- ) \ Start building the text of a number, from its last character.
  hold-end @ hld ! ;
: hold ( char -- ) \ Put a character in front of the text.
  hld @ hold-start @ u<= -17 ?throw  -1 hld +!  hld @ c! ;
: holds ( c-addr u -- ) \ Put a string in front of the text.
  begin dup while 1- 2dup + c@ hold repeat 2drop ;
: sign ( n -- ) \ Put a minus sign in front if n is negative.
  0< if '-' hold then ;
: # ( ud1 -- ud2 ) \ Put the last digit of ud1 in front, and leave the rest.
  dup if base @ u/mod else 0 then >r  base @ um/mod swap
  dup 9 > if 7 + then '0' + hold r> ;
: #s ( ud -- 0 0 ) \ Put all the digits in front.
  begin # 2dup d0= until ;
: #> ( xd -- c-addr u ) \ The finished text.
  2drop hld @ hold-end @ over - ;

: d.r ( d n -- ) \ Show a double number at the right of n columns.
  depth 3 < -4 ?throw  >r tuck dabs <# #s rot sign #> r> over - spaces type ;
: d. ( d -- ) \ Show a double number and a space.
  0 d.r space ;
: .r ( n1 n2 -- ) \ Show n1 at the right of n2 columns.
  >r s>d r> d.r ;
: u.r ( u n -- ) \ Show an unsigned number at the right of n columns.
  0 swap d.r ;
: . ( n -- ) \ Show a number and a space.
  s>d d. ;
: u. ( u -- ) \ Show an unsigned number and a space.
  0 d. ;
