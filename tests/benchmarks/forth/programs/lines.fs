\ Bresenham's lines on a grid, with the state in variables.
create grid 1024 allot
variable x  variable y  variable dx  variable dy  variable sx  variable sy  variable error
: plot ( -- ) y @ 32 * x @ + grid + dup c@ 1+ swap c! ;
: sign-of ( n -- 1 | -1 ) 0< if -1 else 1 then ;
: line ( x2 y2 -- )
  dup y @ - dup sign-of sy ! abs negate dy !  over x @ - dup sign-of sx ! abs dx !
  dx @ dy @ + error !
  begin plot  over x @ = over y @ = and 0= while
    error @ 2*  dup dy @ < 0= if dy @ error +! sx @ x +! then
    dx @ > 0= if dx @ error +! sy @ y +! then
  repeat 2drop ;
: bench ( -- n )
  grid 1024 0 fill  0 x ! 0 y !  100 0 do i 13 * 31 and i 7 * 31 and line loop
  0 1024 0 do i grid + c@ 2 > if 1+ then loop ;
