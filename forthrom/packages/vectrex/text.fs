\ Text and numbers.

private
live? [if]
: print-noted ( x y u -- ) dup 0 do sketch@ text-line i + ! 2 +loop  text-line swap print-line ;
: note-text ( x y c-addr u -- x y c-addr u )
  noting? 0= if exit then
  swap >r ['] print-noted 3 note-call r> swap  2dup bounds do i @ sketch, 2 +loop ;
[then]

text-line /text + 5 - constant figures   \ the end of the line, which a number does not reach

paged also assembler
: subtract-digit, ( n -- )
  >r  '0' 1- # ldy,  begin,  1 ,y leay,  r@ # subd,  lo until,  r> # addd,
  d y exg,  ,x+ stb,  y d tfr, ;
previous exportable

code unsigned-digits ( u -- c-addr u )
  figures # ldx,  1000 # cmpd,
  hs if,  10000 # cmpd,  hs if, 10000 subtract-digit, then,  1000 subtract-digit,  0 l# bra,  then,
  100 # cmpd,  1 l# blo,
  0 l:  b pshs,  lsra, rorb,  lsra, rorb,  41 # lda,  mul,  lsra, lsra,   \ 41/4096 is a hundredth
  a b tfr,  '0' # adda,  ,x+ sta,  100 # lda,  mul,  negb,  ,s+ addb,  2 l# bra,
  1 l:  10 # cmpb,  3 l# blo,
  2 l:  b pshs,  205 # lda,  mul,  lsra, lsra, lsra,                      \ 205/2048 is a tenth
  a b tfr,  '0' # adda,  ,x+ sta,  10 # lda,  mul,  negb,  ,s+ addb,
  3 l:  '0' # addb,  ,x+ stb,
  x d tfr,  figures # ldx,  x pshu,  figures # subd,  next,
end-code

public
: text-size ( n -- ) \ Make each character n wide, from 4 to 17. Each frame starts with 10.
  [ 1 ] sketched  17 min 4 max  dup letter-width !  4 - /size * text-sizes + letter-size ! ;

code text ( x y c-addr u -- ) \ Show up to 40 characters, with their top left at a point.
  longest-text # cmpd,  hi if, longest-text # ldd, then,
  tstb,  eq if,  2 ,u leau,  d pulu,  code-of move-to jmp,  then,
  live? [if] usual-span ldx,  eq if, ' note-text call, then, [then]  code-of print-line jmp,
end-code

: text-width ( u -- n ) \ How wide u characters are.
  letter-width @ * ;

: centred ( y c-addr u -- ) \ Show a text in the middle of a line.
  longest-text umin  2>r r@ text-width 2/ negate -124 max swap 2r> text ;

: digits ( n -- c-addr u ) \ A number as decimal text, which lasts until the next text is shown.
  dup 0>= if unsigned-digits exit then  negate unsigned-digits  1+ swap 1- '-' over c! swap ;

code number ( x y n -- ) \ Show a number, with its top left at a point.
  ' digits call,  code-of text jmp,
end-code
