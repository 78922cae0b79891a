\ A vector font, for titles and large numbers. Each letter is placed from the centre of the screen,
\ so a line of them is straight on any console, and may run off its edge.

private
6 constant grid       \ a letter is 4 wide and 6 high, in a square of 6
21 constant grid-speed

paged
: grid-point ( c-addr -- x y ) count '0' - swap c@ '0' - ;
: grid-step, ( x1 y1 x2 y2 light -- x2 y2 )
  {: from-x from-y to-x to-y pattern :}
  from-x to-x <> from-y to-y <> or pattern or
  if pattern c,  to-y from-y - grid-speed * c,  to-x from-x - grid-speed * c, then  to-x to-y ;

: glyph: ( "points" -- addr ) \ Each point is an x and a y. A slash lifts the pen.
  here  0 grid 0 begin parse-name while
    dup c@ '/' = if 2drop 0 else swap >r grid-point r> grid-step, lit then
  repeat 2drop 2drop  1 c, ;
: glyphs, ( addr1 ... addr64 -- ) 64 0 do , loop ;
exportable

table glyph-lists   \ Braces stand for the parentheses.
(   ) glyph:
( ! ) glyph: 26 22 / 20 20
( " ) glyph: 16 14 / 36 34
( # ) glyph: 16 10 / 30 36 / 44 04 / 02 42
( $ ) glyph: 45 15 04 13 33 42 31 01 / 20 26
( % ) glyph: 06 05 / 00 46 / 41 40
( & ) glyph: 40 14 15 26 35 02 01 10 20 42
( ' ) glyph: 26 24
( { ) glyph: 36 14 12 30
( } ) glyph: 16 34 32 10
( * ) glyph: 25 21 / 02 44 / 04 42
( + ) glyph: 25 21 / 03 43
( , ) glyph: 22 21 10
( - ) glyph: 03 43
( . ) glyph: 20 20
( / ) glyph: 00 46
( 0 ) glyph: 06 46 40 00 06
( 1 ) glyph: 15 26 20
( 2 ) glyph: 06 46 43 03 00 40
( 3 ) glyph: 06 46 40 00 / 13 43
( 4 ) glyph: 06 03 43 / 46 40
( 5 ) glyph: 46 06 03 43 40 00
( 6 ) glyph: 46 06 00 40 43 03
( 7 ) glyph: 06 46 10
( 8 ) glyph: 06 46 40 00 06 / 03 43
( 9 ) glyph: 43 03 06 46 40 00
( : ) glyph: 24 24 / 21 21
( ; ) glyph: 24 24 / 22 10
( < ) glyph: 46 03 40
( = ) glyph: 04 44 / 42 02
( > ) glyph: 06 43 00
( ? ) glyph: 05 16 36 45 23 22 / 20 20
( @ ) glyph: 42 22 24 44 41 / 44 36 16 05 01 10 30
( A ) glyph: 00 04 26 44 40 / 42 02
( B ) glyph: 06 00 30 41 42 33 03 / 33 45 36 06
( C ) glyph: 46 16 05 01 10 40
( D ) glyph: 06 00 20 42 44 26 06
( E ) glyph: 46 06 00 40 / 33 03
( F ) glyph: 46 06 00 / 03 33
( G ) glyph: 46 16 05 01 10 40 43 23
( H ) glyph: 06 00 / 03 43 / 46 40
( I ) glyph: 16 36 / 26 20 / 10 30
( J ) glyph: 46 41 30 10 02
( K ) glyph: 06 00 / 40 03 46
( L ) glyph: 06 00 40
( M ) glyph: 00 06 23 46 40
( N ) glyph: 00 06 40 46
( O ) glyph: 16 36 45 41 30 10 01 05 16
( P ) glyph: 00 06 36 45 44 33 03
( Q ) glyph: 20 10 01 05 16 36 45 42 20 / 22 40
( R ) glyph: 00 06 36 45 44 33 03 / 23 40
( S ) glyph: 46 16 05 04 42 41 30 00
( T ) glyph: 06 46 / 26 20
( U ) glyph: 06 01 10 30 41 46
( V ) glyph: 06 20 46
( W ) glyph: 06 00 23 40 46
( X ) glyph: 06 40 / 00 46
( Y ) glyph: 06 23 46 / 23 20
( Z ) glyph: 06 46 00 40
( [ ) glyph: 36 16 10 30
( \ ) glyph: 06 40
( ] ) glyph: 16 36 30 10
( ^ ) glyph: 04 26 44
( _ ) glyph: 00 40
end-table
table glyphs  glyphs,  end-table   \ from the last to the first

code draw-glyph ( char size -- )
  2 sketched,  10 # lda,  b pshs,  mul,  0 # adca,  ,s+ adda,  a b tfr,  clra,  d y tfr,
  printables 128 + # ldx,  1 ,u ldb,  b,x ldb,  '`' # cmpb,  eq if, ''' # ldb, then,
  negb,  '_' # addb,  aslb,  glyphs # ldx,  b,x ldx,  0 ,u stx,  y d tfr,  code-of run-list jmp,
end-code

public
: vector-text ( x y c-addr u size -- ) \ TEXT in lines, with letters from 6 to 120 high and apart.
  120 min 6 max {: left top letters length size :}
  top 128 size - negate 128 within 0= if exit then
  256 size 171 * 8 rshift - {: room :}
  letters length bounds ?do
    left 128 + room u< i c@ bl <> and if left top move-to  i c@ size draw-glyph then
    size +to left
  loop ;

: vector-centred ( y c-addr u size -- ) \ VECTOR-TEXT in the middle of a line.
  120 min 6 max {: top letters length size :}
  size 85 * 8 rshift length size * - 2/  top letters length size vector-text ;
