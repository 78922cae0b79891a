\ Looking at strings and cutting them. None of these words changes a character.

exportable private
: first-char ( s$ -- c-addr ) dup s.buffer + @ swap start@ + ;
: characters ( s$ -- c-addr u ) dup first-char swap length@ ;
: capacity ( s$ -- u ) dup size@ swap start@ - ;

: bad-index ( -- ) -11 fail" string index out of range" ;
: ?count ( n -- n ) dup 0< if bad-index then ;

public
: $s ( s$ -- c-addr u ) \ The characters of a string, which is consumed.
  dup characters rot $drop ;
: $len ( s$ -- s$ n ) \ The length of a string.
  dup length@ ;
: $size ( s$ -- s$ n ) \ The size of a string's buffer.
  dup size@ ;

: $= ( s$ r$ -- s$ r$ flag ) \ Have they the same characters?
  over length@ over length@ = dup if drop over characters 2 pick characters compare 0= then ;

: $sub ( s$ a n -- s$ ) \ Cut to n characters, from a after the start; a may be negative.
  ?count >r  over start@ +  over size@ over u< if bad-index then
  over s.start + !  dup capacity r> min over s.length + ! ;
