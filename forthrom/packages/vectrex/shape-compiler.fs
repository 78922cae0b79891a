\ Making shapes. MOVE, and LINE, lay down plain steps. END-SHAPE makes the smart list from them,
\ and then stretches them: time goes by the scale, not by the length, so the plain list gets the
\ longest vectors that can still be turned, and the least scale.

private
variable open-shape
4 buffer: last-point   4 buffer: first-point
variable longest-step
126 constant longest-vector

: ?in-shape ( -- ) open-shape @ 0= -22 and fail" this belongs between SHAPE and END-SHAPE" ;

: length ( dx dy -- u ) \ Rounded up.
  2dup abs swap abs max >r  dup * swap dup * +  r> begin 2dup dup * u> while 1+ repeat nip ;

: ?step ( dx dy -- )
  2dup abs swap abs umax longest-vector u> if 2drop -1 else length then
  dup longest-vector u> -24 and fail" a step in a shape can be at most 126 long"
  longest-step @ max longest-step ! ;

: widen ( x y -- ) abs swap abs max  open-shape @ shape.reach + tuck @ max swap ! ;

: vector, ( x y pattern -- )
  ?in-shape >r  2dup last-point 2@ rot swap - -rot - swap  2dup ?step
  r> c, c, c,  2dup widen  last-point 2! ;

: /shape ( shape -- u ) dup 1+ begin dup end? 0= while 3 + repeat 1+ swap - ;
: each-vector ( xt -- )
  >r open-shape @ 1+ begin dup end? 0= while dup r@ execute 3 + repeat rdrop drop ;

\ What rounding takes from one vector is given to the next, so that a closed shape stays closed.
variable owed-x   variable owed-y
: wanted ( addr owed -- n ) swap signed@ unit * swap @ + ;
: wanted-x ( vector -- n ) 2 + owed-x wanted ;
: wanted-y ( vector -- n ) 1+ owed-y wanted ;

: speed ( n1 cycles owed -- n2 )
  >r  2dup 2/ + over / -127 127 clamp  dup >r * - r> swap r> ! ;

variable last-light   variable last-ramp

: least-ramp ( vector -- cycles )
  dup wanted-x abs swap wanted-y abs max 126 + 127 /
  dup short-ramp <= if next-ramp max else long-ramp - 4 + 5 / 1 max 5 * long-ramp + then ;

: smart-vector, ( vector -- )
  dup c@ over least-ramp {: vector pattern ramp :}
  vector 1+ @ pattern or 0= if exit then
  vector wanted-y ramp owed-y speed $ff and ,
  vector wanted-x ramp owed-x speed
  ramp next-ramp =  ramp last-ramp @ = and  pattern last-light @ = and if next-step , c, exit then
  ramp short-ramp <= if short-step else long-step then ,  pattern c, c,  ramp ramp-lag - c, 0 c,
  ramp last-ramp !  pattern last-light ! ;

: smart-list, ( -- )
  here open-shape @ shape.steps + !
  owed-x off  owed-y off  last-light off  last-ramp off  ['] smart-vector, each-vector
  last-light @ out-in-14 and ,  last-step , ;

\ The BIOS looks for a vector's end every 7 cycles, and at some scales puts the beam out early.
: gapless ( scale1 -- scale2 ) begin dup 1+ 7 mod 3 > while 1+ repeat ;

: plain-scale ( -- scale )
  longest-step @ unit * longest-vector 1- + longest-vector / brisk-ramp max ramp-lag - gapless ;

: stretch ( vector -- )
  open-shape @ c@ ramp-lag + {: vector ramp :}
  vector wanted-x ramp owed-x speed vector 2 + c!  vector wanted-y ramp owed-y speed vector 1+ c! ;

: turned, ( shape angle -- )
  >r count c,  begin dup end? 0= while dup c@ c,  dup r@ turned c, c,  3 + repeat  rdrop drop 1 c, ;

: shape-address, ( xt -- ) >body >shape postpone literal ;

: nth-turn, ( xt -- )
  >body >r  63 postpone literal postpone and  r@ @ postpone literal postpone *
  r> cell+ postpone literal postpone + ;

public
: shape ( "name" -- ) \ Start a shape, with the pen at 0 0. The name will give it to DRAW.
  create read-only  ['] >shape set-does>  ['] shape-address, set-optimizer
  0 , 0 , 0 ,  here open-shape !  0 c,  0 0 last-point 2!  0 0 first-point 2!  1 longest-step ! ;

: move, ( x y -- ) \ In a shape, lift the pen and put it at a point.
  2dup 0 vector,  first-point 2! ;
: line, ( x y -- ) \ In a shape, a line to a point.
  lit vector, ;
: close, ( -- ) \ In a shape, a line back to the point of the last MOVE, .
  first-point 2@ line, ;

: end-shape ( -- ) \ End a shape.
  ?in-shape  here open-shape @ 1+ = if 0 0 move, then  1 c,  smart-list,
  plain-scale open-shape @ c!  owed-x off  owed-y off  ['] stretch each-vector
  open-shape @ dup shape.self + !  open-shape off ;

: rotations ( shape "name" -- ) \ Define name ( angle -- shape ), with all 64 turns made in advance.
  create read-only  dup /shape ,  64 0 do dup i turned, loop drop
  ['] nth-turn set-does>  ['] nth-turn, set-optimizer ;
