\ Simple against chained vectors. Each figure is for a second run, when the fused loop is cached,
\ from operands that are already vectors to a result that is one.

require table.fs
needs vectors

create data 256 cells allot
:noname 256 0 do i 37 * 99 mod data i cells + ! loop ; execute
variable va   variable vb   variable result

: operands ( u -- ) dup data swap b@v va v!  data swap b@v vb v! ;
: timed ( xt -- ud ) dup execute cycles ;
: both ( xt -- ud-simple ud-chained ) >r simple-vectors r@ timed  chained-vectors r> timed ;

: row ( xt "label" -- ) both  0 parse label|  2over figure| 2dup figure| ratio| cr ;

: break-even ( xt -- n ) \ The cells from which chaining is faster.
  257 1 do i cells operands  dup both 2swap d< if drop i unloop exit then loop drop 0 ;

\ Sixteen cheap operations.
: chain ( -- ) va v@  4 0 do 3 w+vs vb v@ w-v 7 w-vs vb v@ w+v loop  result v! ;
: vcomp ( V: va vb -- vc ) vdup w*v vswap vdup w*v w+v wnegatev ;
: sf-vcomp ( V: va vb -- vc ) vdup sf*v vswap vdup sf*v sf+v sfnegatev ;
: run-vcomp ( -- ) va v@ vb v@ vcomp result v! ;

heading Program | Simple | Chained | Ratio
256 cells operands  ' chain row The chain, 256 cells
' run-vcomp row `vcomp`, 256 cells
16 cells operands  ' chain row The chain, 16 cells

:noname 128 0 do i 1+ s>f fsqrt data i floats + f! loop ; execute
128 floats operands  :noname va v@ vb v@ sf-vcomp result v! ; row `vcomp`, 128 floats

\ The slides' product of a 50 by 50 matrix and one of 50 rows. The dictionary has no room for the
\ slides' lengths, so every row of the result goes to the same place.
50 constant order
create b-rows order cells allot   b-rows order cells erase
: rows ( u -- ) order 0 do data over b@v b-rows i cells + v! loop drop ;
: b-row ( n -- ) ( V: -- v ) cells b-rows + v@ ;

: sf-product ( -- )
  order 0 do
    0 b-row data i floats + f@ sf*vs
    order 1 do i b-row data i j + floats + f@ sf*vs sf+v loop  result v!
  loop ;
: w-product ( -- )
  order 0 do
    0 b-row i w*vs  order 1 do i b-row i j + w*vs w+v loop  result v!
  loop ;

4 floats rows   ' sf-product row Matrix product, 4 floats a row
4 cells rows    ' w-product row Matrix product, 4 cells a row
100 cells rows  ' w-product row Matrix product, 100 cells a row

cr .( Chaining breaks even at ) ' chain break-even . .( cells for the chain, and at ) ' run-vcomp break-even .
.( for `vcomp`.) cr
free-fused-loops chained-vectors  256 cells operands
.( The chain's first run on 256 cells, which compiles it, takes ) ' chain cycles 1000 per d. .( thousand cycles.) cr
