\ Points of the curve -x^2 + y^2 = 1 + d x^2 y^2, in the extended coordinates of RFC 8032.

private
128 constant /point
: .x ( point -- addr ) ;        : .y ( point -- addr ) 32 + ;
: .z ( point -- addr ) 64 + ;   : .t ( point -- addr ) 96 + ;

\ A point that is to be added is first made an addend: Y+X, Y-X, 2Z and 2dT, in the same places.
/point work: addend   /point work: running   /point work: result
/fe work: te   /fe work: tf   /fe work: tg   /fe work: th

: neutral ( point -- ) dup /point erase  1 over .y fe!  1 swap .z fe! ;

: >addend ( point -- )
  {: p :}  p .y p .x addend .x fe+   p .y p .x addend .y fe-   p .z dup addend .z fe+
  p .t dup addend .t fe+  curve-d addend .t fe*! ;
: negate-addend ( -- )
  addend .x te fe-move  addend .y addend .x fe-move  te addend .y fe-move  addend .t fe-negate ;

: set-xyz ( point -- ) >r  te tf r@ .x fe*  tg th r@ .y fe*  tf tg r> .z fe* ;
: set-t ( point -- ) te th rot .t fe* ;

: add-addend ( point -- )
  {: p :}  p .y p .x tf fe-  addend .y tf fe*!   p .y p .x tg fe+  addend .x tg fe*!
  tg tf te fe-  tg tf th fe+
  addend .t p .t fe*!  addend .z p .z fe*!   p .z p .t tf fe-  p .z p .t tg fe+
  p set-xyz  p set-t ;

: double-xyz ( point -- ) \ SET-T completes it. Another doubling does not need that.
  {: p :}  p .x p .y te fe+  te te fe-square   p .x tf fe-square  p .y tg fe-square
  tf tg th fe+  tf tg tg fe-  th te te fe-
  p .z tf fe-square  tf tf tf fe+  tf tg tf fe+  p set-xyz ;

: encode ( point addr -- )
  {: p addr :}  p .z fe-inverse dup p .x te fe*  p .y tf fe*
  tf canonical addr 32 reverse-move  te fe-odd 7 lshift addr 31 + c@ or addr 31 + c! ;

: solve-x ( point -- flag ) \ x^2 = u / v, where u = y^2 - 1 is in TE and v = d y^2 + 1 in TF.
  {: p :}  p .y te fe-square  te curve-d tf fe*  te p .z te fe-  tf p .z tf fe+
  tf tg fe-square  tg tf p .x fe*  te p .x fe*!                \ u v^3
  tg tg fe-square  p .x tg fe*!  tg root-power  power p .x fe*!
  p .x tg fe-square  tf tg fe*!  tg te fe= if true exit then
  root-1 p .x fe*!  te fe-negate  tg te fe= ;

: decode ( addr point -- flag ) \ False unless the bytes are a point's one encoding.
  {: addr p :}  p neutral  addr p .y 32 reverse-move
  p .y c@ dup $7f and p .y c!  7 rshift {: odd :}
  p .y prime below? 0= if false exit then  p solve-x 0= if false exit then
  p .x fe-odd odd <> if p .x fe-negate then
  p .x p .y p .t fe*  p .x fe-odd odd = ;

\ A point's table fills a page: its multiples by 1, 16, 256 and so on, as 64 addends.
: table-entry ( i -- addr ) /point * window-start + ;

: tabulate ( page -- ) \ For RUNNING.
  64 0 do
    i if 4 0 do running double-xyz loop  running set-t then
    running >addend  addend i table-entry /point 3 pick page-move
  loop drop ;

\ With the table, a multiple needs no doubling (Brickell, Gordon, McCurley and Wilson). The scalar
\ is written in digits from -8 to 7; RUNNING gathers the entries for 8, then those for 7 too, and so
\ on, and RESULT adds up each of those sums. A digit is stored plus 8.
: recode ( scalar digits -- )
  {: scalar digits :}  0 64 0 do
    scalar 31 + i 2/ - c@ i 1 and 4 * rshift 15 and +  8 + dup 15 and digits i + c!  4 rshift
  loop drop ;

: gather ( size digits page -- )
  {: size digits page :}  64 0 do
    digits i + c@ 8 - dup abs size = if
      i table-entry addend /point page page-move
      0< if negate-addend then  running add-addend
    else drop then
  loop ;

: combine ( xt -- ) \ Xt ( size -- ) gathers from each table in use.
  running neutral  result neutral
  1 8 do i over execute  running >addend  result add-addend  -1 +loop drop ;

\ The base point's table is worked out here, and stays in ROM.
work-size @ 256 + allocate throw  dup 255 + $ff00 and work !  start-field
result 32 $66 fill  $58 result c!  result running decode 0= -24 ?throw
new-page  code-page @ dup constant base-table  tabulate  new-page
free throw  work off

: start-curve ( -- ) reserve-work start-field ;
