\ The ways to place seven queens.
7 constant size
create columns size allot
variable solutions
: safe? ( column row -- flag )
  dup 0= if 2drop -1 exit then
  dup 0 do
    over i columns + c@ - abs  dup 0= swap 2 pick i - = or if 2drop 0 unloop exit then
  loop 2drop -1 ;
: place ( row -- )
  dup size = if drop 1 solutions +! exit then
  size 0 do i over safe? if i over columns + c! dup 1+ recurse then loop drop ;
: bench ( -- n ) 0 solutions ! 0 place solutions @ ;
