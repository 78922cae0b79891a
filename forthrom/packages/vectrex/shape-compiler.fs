\ Making shapes. Time goes by the scale, not by the length, so END-SHAPE makes the vectors as long
\ as they can be and still be turned, and the scale as small.

private
variable open-shape
4 buffer: last-point   4 buffer: first-point
variable longest-step
126 constant longest-vector

: ?in-shape ( -- ) open-shape @ 0= -22 and fail" this belongs between SHAPE and END-SHAPE" ;

: length ( dx dy -- u ) \ Rounded up.
  dup * swap dup * +  0 begin 2dup dup * u> while 1+ repeat nip ;

: ?step ( dx dy -- )
  2dup abs swap abs umax longest-vector u> if 2drop -1 else length then
  dup longest-vector u> -24 and fail" a step in a shape can be at most 126 long"
  longest-step @ max longest-step ! ;

: vector, ( x y pattern -- )
  ?in-shape >r  2dup last-point 2@ rot swap - -rot - swap  2dup ?step
  r> c, c, c,  last-point 2! ;

: stretch ( n addr -- ) tuck c@ * swap c! ;
: /shape ( shape -- u ) dup 1+ begin dup end? 0= while 3 + repeat 1+ swap - ;

: turned, ( shape angle -- )
  turn-by count c,  begin dup end? 0= while count c, dup @ turned c, c, cell+ repeat  drop 1 c, ;

: nth-turn, ( xt -- )
  >body >r  63 postpone literal postpone and  r@ @ postpone literal postpone *
  r> cell+ postpone literal postpone + ;

public
: shape ( "name" -- ) \ Start a shape, with the pen at 0 0. The name will give it to DRAW.
  create  here open-shape !  0 c,  0 0 last-point 2!  0 0 first-point 2!  1 longest-step ! ;

: move, ( x y -- ) \ In a shape, lift the pen and put it at a point.
  2dup 0 vector,  first-point 2! ;
: line, ( x y -- ) \ In a shape, a line to a point.
  $ff vector, ;
: close, ( -- ) \ In a shape, a line back to the point of the last MOVE, .
  first-point 2@ line, ;

: end-shape ( -- ) \ End a shape.
  ?in-shape  here open-shape @ 1+ = if 0 0 move, then
  longest-vector longest-step @ / 7 min  dup 6 = +
  full-scale ramp-lag + over 2/ + over / ramp-lag - gapless open-shape @ c!
  here open-shape @ 1+ do dup i 1+ stretch  dup i 2 + stretch  3 +loop drop
  1 c,  open-shape off ;

: rotations ( shape "name" -- ) \ Define name ( angle -- shape ), with all 64 turns made in advance.
  create  dup /shape ,  64 0 do dup i turned, loop drop
  ['] nth-turn set-does>  ['] nth-turn, set-optimizer ;
