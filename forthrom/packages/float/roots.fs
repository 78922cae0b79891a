\ Square roots, by Zimmermann's method: a root of twice the length costs one division.

private
code byte-root ( u1 -- u2 )
  acc std,  digit clr,  $80 # lda,  factor sta,
  begin,
    digit lda,  factor ora,  a b tfr,  other sta,  mul,  acc subd,
    ls if,  other lda,  digit sta,  then,  factor lsr,
  eq until,  clra,  digit ldb,  next,
end-code

: cell-root ( ud -- ud-rest u ) \ ud must be at least 2^30.
  dup -1 = if -1 else
    2dup dup byte-root 8 lshift 255 or dup >r um/mod nip 0 r> 0 d+ d2/ drop
  then
  begin >r 2dup r@ dup um* d- dup 0< while 2drop r> 1- repeat  2swap 2drop r> ;

: next-cell ( ud-rest u1 -- u2 ) \ The low cell of the root whose high cell is u1.
  >r over 15 lshift -rot d2/ drop  dup r@ = if 2drop rdrop -1 exit then
  r> um/mod  over 0< if nip else >r 0 swap 2* r@ dup um* du< r> + then ;

: ud2/ ( ud1 -- ud2 ) d2/ $7fff and ;

: wsqrt ( w1 -- w2 ) \ Of its size, rounded down.
  wzero? if exit then
  2/ dup 1 and if 1+ >r ud2/ else >r then  cell-root dup >r next-cell r> r> ;

public
: fsqrt ( F: r1 -- r2 ) \ The square root.
  zero-or-nan? if exit then
  negative? if fdrop nan exit then
  class 0= if f>w wsqrt rot 1 or -rot w>f then ;   \ no root lies halfway between two floats
