\ Conway's Life on a small torus.
16 constant side
create old side side * allot
create new side side * allot
: cell@ ( x y -- n ) 15 and side * swap 15 and + old + c@ ;
: row ( x y -- n ) over 1- over cell@ >r  2dup cell@ r> + >r  swap 1+ swap cell@ r> + ;
: around ( x y -- n ) 2dup 1- row >r  2dup row r> + >r  1+ row r> + ;
: lives? ( x y -- flag ) 2dup around dup 3 = if drop 2drop 1 else 4 = if cell@ else 2drop 0 then then ;
: generation ( -- )
  side 0 do side 0 do i j lives? j side * i + new + c! loop loop  new old side side * cmove ;
: bench ( -- n )
  side side * 0 do i 7 * 5 mod 0= i 3 and 0= or 1 and i old + c! loop
  3 0 do generation loop  0 side side * 0 do i old + c@ if i + then loop ;
