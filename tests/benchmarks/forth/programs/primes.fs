\ Primes by trial division, which is nearly all division by a variable.
: prime? ( n -- flag )
  2 begin 2dup dup * < 0= while 2dup mod 0= if 2drop 0 exit then 1+ repeat 2drop -1 ;
: bench ( -- n ) 0 1000 2 do i prime? if 1+ then loop ;
