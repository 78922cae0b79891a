\ Exact cycle counts, for code that leaves the VIA's timers alone (drawing does not).
\ Timer 2 counts modulo 65536 and timer 1 modulo 65535; together they tell up to 2^32 cycles.

: counter ( addr -- u ) \ The high byte is read a cycle after the low one.
  @ dup 8 rshift swap 8 lshift over 0= if 256 + then or ;

: raw-cycles ( i*x xt -- j*x t1 t2 )
  $d00b c@ >r  $40 $d00b c!  $fdff $d004 !  $ffff $d008 !
  execute
  $d004 @ $d008 @ pad 2!  r> $d00b c!  $fffd pad cell+ counter -  pad counter invert ;

' noop raw-cycles  constant t2-overhead  constant t1-overhead

: -mod65535 ( u1 u2 -- u3 ) 2dup u< -rot - + ;

: cycles ( i*x xt -- j*x ud ) \ What running xt takes, beyond what an empty word does.
  raw-cycles t2-overhead - swap t1-overhead -mod65535  over -mod65535  dup -1 <> and ;
