\ Changing the characters. What does not fit in the buffer is cut off the string's end.

exportable private
: ?index ( a s$ -- ) length@ u> if bad-index then ;

: reverse ( c-addr u -- )
  over + begin 1- 2dup u< while
    over c@ over c@  3 pick c!  over c!  swap 1+ swap
  repeat 2drop ;

: exchange-parts ( c-addr u1 u2 -- ) \ Put the u2 characters before the u1 that they follow.
  >r 2dup reverse  2dup + r@ reverse  r> + reverse ;

: overlap? ( c-addr1 u1 c-addr2 u2 -- flag ) over + >r -rot over + rot u> swap r> u< and ;

\ Opening a gap could destroy text that is itself in the buffer, so that goes in at the end first.
: insert ( from u gap kept -- )
  2over 2over 2 pick + overlap? {: from u gap kept own :}
  own if from gap kept + u move  gap kept u exchange-parts
  else gap dup u + kept move  from gap u move then ;

public
: $app ( s$ c-addr u -- s$ ) \ Append as many of the characters as fit.
  2 pick >r  r@ capacity r@ length@ - umin
  tuck r@ characters + swap move  r> s.length + +! ;

: $+ ( s$ r$ -- s$ ) \ Append as much of r$ as fits, and consume r$.
  2dup = if characters else $s then $app ;

: $rem ( s$ a n -- s$ ) \ Remove up to n characters from position a.
  ?count {: s$ a n :}  a s$ ?index
  s$ characters a /string {: gap rest :}  rest n min to n
  gap n + gap rest n - move  n negate s$ s.length + +!  s$ ;

: $ins ( c-addr u s$ a -- s$ ) \ Insert characters at position a.
  {: from u s$ a :}  a s$ ?index
  s$ capacity a - u umin to u
  s$ length@ u + s$ capacity umin {: length :}
  from u s$ first-char a + length a - u - insert  length s$ s.length + !  s$ ;
