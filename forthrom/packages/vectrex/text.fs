\ Text and numbers. The BIOS wants capitals with $80 after them, so text is copied first.

private
40 constant longest-text
longest-text 2 + constant /text
/text buffer: text-line
variable letter-width

code lay-text ( c-addr u -- ) \ The BIOS cannot print fewer than two characters.
  x pulu,  $2020 # ldy,  text-line sty,  $80 # lda,  text-line 2 + sta,  text-line # ldy,
  tstb, ne if,
    begin,
      ,x+ lda,  'a' # cmpa,  hs if,  $df # anda,  mi if, '?' # lda, then,  then,
      bl # cmpa,  lo if, bl # lda, then,
      ,y+ sta,  decb,
    eq until,
    text-line 1+ # cmpy,  ne if,  $80 # lda,  0 ,y sta,  then,
  then,  d pulu,  next,
end-code

: size-letters ( -- )
  letter-width @ 29 * 2 + 2 rshift  dup Vec_Text_Width c!  24 256ths negate Vec_Text_Height c! ;

: print-line ( x y -- ) \ The BIOS starts half a character to the right.
  size-letters _Reset0Ref  swap letter-width @ 2/ - -128 max swap  text-line _Print_Str_d ;

live? [if]
: print-noted ( x y -- ) /text 0 do sketch@ text-line i + ! 2 +loop  print-line ;
: note-text ( x y -- x y )
  noting? if ['] print-noted 2 note-call  /text 0 do text-line i + @ sketch, 2 +loop then ;
: ?note-text ( x y -- x y ) sketching @ if note-text then ;
[else]
: ?note-text ( -- ) ;
[then]

text-line /text + 5 - constant figures   \ the end of the line, which a number does not reach
table powers  10000 , 1000 , 100 , 10 , 1 ,  end-table

code unsigned-digits ( u -- c-addr u )
  figures # ldx,  x pshu,  powers # ldy,
  begin,  0 ,y cmpd,  lo while,  powers 8 + # cmpy,  0 l# beq,  2 ,y leay,  repeat,
  0 l:  begin,
    d pshs,  '0' 1- # lda,  ,x+ sta,  d puls,
    begin,  -1 ,x inc,  0 ,y subd,  lo until,  ,y++ addd,
    powers 10 + # cmpy,
  eq until,
  x d tfr,  0 ,u subd,  next,
end-code

public
: text-size ( n -- ) \ Make each character n wide, from 4 to 17. Each frame starts with 10.
  [ 1 ] sketched  4 17 clamp letter-width ! ;

: text ( x y c-addr u -- ) \ Show up to 40 characters, with their top left at a point.
  longest-text umin lay-text ?note-text print-line ;

: text-width ( u -- n ) \ How wide u characters are.
  letter-width @ * ;

: centred ( y c-addr u -- ) \ Show a text in the middle of a line.
  longest-text umin  dup text-width 2/ negate -124 max 3 roll 2swap text ;

: digits ( n -- c-addr u ) \ A number as decimal text, which lasts until the next text is shown.
  dup 0>= if unsigned-digits exit then  negate unsigned-digits  1+ swap 1- '-' over c! swap ;

: number ( x y n -- ) \ Show a number, with its top left at a point.
  digits text ;
