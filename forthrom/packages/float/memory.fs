\ Floats in memory, high byte first. None needs alignment.

public
: floats ( n1 -- n2 ) \ The bytes in n1 floats.
  2* 2* ;
: float+ ( addr1 -- addr2 ) \ Add the size of a float, which is 4.
  4 + ;
: falign ( -- ) \ Nothing: floats need no alignment.
  ;
: faligned ( addr -- addr ) \ The address itself.
  ;
: f+! ( addr -- ) ( F: r -- ) \ Add to the float at an address.
  dup f@ f+ f! ;

: sf@ ( addr -- ) ( F: -- r ) \ Fetch an IEEE single, which is the same as F@.
  f@ ;
: sf! ( addr -- ) ( F: r -- ) \ Store an IEEE single, which is the same as F!.
  f! ;
: sfloats ( n1 -- n2 ) \ The bytes in n1 IEEE singles.
  floats ;
: sfloat+ ( addr1 -- addr2 ) \ Add the size of an IEEE single.
  float+ ;
: sfalign ( -- ) \ Nothing: floats need no alignment.
  ;
: sfaligned ( addr -- addr ) \ The address itself.
  ;

: dfloats ( n1 -- n2 ) \ The bytes in n1 IEEE doubles.
  3 lshift ;
: dfloat+ ( addr1 -- addr2 ) \ Add the size of an IEEE double, which is 8.
  8 + ;
: dfalign ( -- ) \ Nothing: floats need no alignment.
  ;
: dfaligned ( addr -- addr ) \ The address itself.
  ;

private
: funnel ( x-low x-high n -- x ) \ The cell that starts n bits into the pair.
  tuck lshift -rot 16 swap - rshift or ;

public
: df@ ( addr -- ) ( F: -- r ) \ Fetch an IEEE double, rounding it.
  dup 2@ rot 4 + 2@ {: second first fourth third :}
  first $7ff0 and $7ff0 = if
    first 15 and second or third or fourth or if nan else infinity first 0< ?fnegate then exit
  then
  third second 11 funnel  third 11 lshift fourth or if 1 or then
  second first 11 funnel $8000 or
  first 4 rshift $7ff and 1022 - 2*  first 0< -  w>f ;

: df! ( addr -- ) ( F: r -- ) \ Store an IEEE double.
  class f>w {: addr kind low high scale :}
  kind 0= if scale 2/ 1022 + else kind zero-class <> $7ff and then  4 lshift
  scale 15 lshift or  high 11 rshift 15 and or  addr !
  low high 5 funnel addr 2 + !  low 5 lshift addr 4 + !  addr 6 + off ;
