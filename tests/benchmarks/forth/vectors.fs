\ Simple against chained vectors. Each figure is for a second run, when the fused loop is cached,
\ from operands that are already vectors to a result that is one.

require timer.fs
needs vectors

create data 256 cells allot
:noname 256 0 do i 37 * 99 mod data i cells + ! loop ; execute
variable va   variable vb   variable result

: operands ( u -- ) dup data swap b@v va v!  data swap b@v vb v! ;
: timed ( xt -- ud ) dup execute cycles ;
: both ( xt -- ud-simple ud-chained ) >r simple-vectors r@ timed  chained-vectors r> timed ;

: .ratio ( ud1 ud2 -- ) 2swap d>f d>f f/ 100e f* fround f>d <# # # '.' hold #s #> 7 over - spaces type ;
: .both ( xt -- ) both 2over 10 d.r 2dup 10 d.r .ratio ;
: row ( xt "label" -- ) .both 2 spaces 0 parse type cr ;

: break-even ( xt width "label" -- )
  257 1 do dup i * operands  over both 2swap d< if i 27 .r leave then loop
  2drop 2 spaces 0 parse type cr ;

\ Sixteen cheap operations.
: chain ( -- ) va v@  4 0 do 3 w+vs vb v@ w-v 7 w-vs vb v@ w+v loop  result v! ;
: vcomp ( V: va vb -- vc ) vdup w*v vswap vdup w*v w+v wnegatev ;
: sf-vcomp ( V: va vb -- vc ) vdup sf*v vswap vdup sf*v sf+v sfnegatev ;
: run-vcomp ( -- ) va v@ vb v@ vcomp result v! ;

.(     simple   chained  ratio) cr
256 cells operands  ' chain row chain of 16, 256 cells
' run-vcomp row vcomp, 256 cells
16 cells operands  ' chain row chain of 16, 16 cells
' chain 2 break-even cells from which the chain is faster chained
' run-vcomp 2 break-even cells from which vcomp is faster chained
simple-vectors chained-vectors  256 cells operands
' chain cycles 20 d.r .(          chain of 16, 256 cells, with its compilation) cr

:noname 128 0 do i 1+ s>f fsqrt data i floats + f! loop ; execute
128 floats operands  :noname va v@ vb v@ sf-vcomp result v! ; row vcomp, 128 floats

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

4 floats rows   ' sf-product row matrix product, 4 floats a row
50 floats rows  ' sf-product row matrix product, 50 floats a row
4 cells rows    ' w-product row matrix product, 4 cells a row
100 cells rows  ' w-product row matrix product, 100 cells a row
