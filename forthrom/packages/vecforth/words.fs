\ Words of VecForth's cross compiler, and of the CamelForth that it is built on.

public paged
\ HERE EQU name must name the data that follows, so this constant takes nothing from the dictionary.
: equ ( x "name" -- ) \ Define a constant that is only a header.
  depth 1 < -4 ?throw  named  constant-kind over kind!  tuck data!
  do-far-constant over h.code h!  1 swap h.page hc! ;

private
\ VecForth's files end a string with the byte $80, which an editor shows, and may save, as a euro sign.
: character, ( c-addr1 u1 -- c-addr2 u2 )
  2dup 3 min s\" \xe2\x82\xac" compare 0= if $80 c,  3 /string exit then
  over c@ c,  1 /string ;

public
: str" ( "text<quote>" -- ) \ Add the text to the dictionary, with no count. A euro sign is $80.
  '"' parse begin dup while character, repeat 2drop ;

: aka ( "old" "new" -- ) \ Define another name for a word.
  parse-nt parse-name another-name ;

exportable
: >< ( x1 -- x2 ) \ Exchange the two bytes of a cell.
  dup 8 lshift swap 8 rshift or ;
: s0 ( -- addr ) \ The base of the data stack.
  sp0 @ ;
: ?negate ( n1 n2 -- n3 ) \ Change the sign of n1 if n2 is negative.
  ?negate ;
: ?dnegate ( d1 n -- d2 ) \ Change the sign of d1 if n is negative.
  ?dnegate ;
: s= ( c-addr1 c-addr2 u -- n ) \ COMPARE two strings of one length.
  tuck compare ;
: (u.) ( u -- c-addr u ) \ The digits of an unsigned number.
  0 <# #s #> ;
: (.) ( n -- c-addr u ) \ The sign and the digits of a number.
  dup abs 0 <# #s rot sign #> ;

: .h ( u -- ) \ Show the lowest hexadecimal digit.
  15 and dup 9 > 7 and + '0' + emit ;
: .hh ( u -- ) \ Show the low byte in hexadecimal.
  dup 4 rshift .h .h ;
: .hhhh ( u -- ) \ Show a cell in hexadecimal.
  dup >< .hh .hh ;
paged
