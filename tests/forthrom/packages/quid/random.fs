variable state16   12345 state16 !
: random ( n -- 0..n-1 )
  state16 @ dup 7 lshift xor dup 9 rshift xor dup 8 lshift xor dup state16 !  um* nip ;
