\ Strings given as an address and a length.

public
: /string ( c-addr1 u1 n -- c-addr2 u2 ) \ Leave out the first n characters.
  tuck - -rot + swap ;
: blank ( c-addr u -- ) \ Store spaces in u bytes.
  bl fill ;
: -trailing ( c-addr u1 -- c-addr u2 ) \ Leave out the spaces at the end.
  begin dup while 2dup + 1- c@ bl = while 1- repeat then ;

: search ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag ) \ Find string 2; give the rest of 1 from there.
  2>r 2dup begin dup r@ u>= while
    over r@ 2r@ compare 0= if 2swap 2drop rdrop rdrop true exit then
  1 /string repeat  2drop rdrop rdrop false ;

private
: >upper ( char1 -- char2 ) dup 'a' '{' within if bl - then ;

: same-name? ( c-addr1 u1 c-addr2 u2 -- flag ) \ Equal, in either case?
  rot over <> if 2drop drop false exit then
  0 ?do over i + c@ >upper over i + c@ >upper <> if 2drop false unloop exit then loop 2drop true ;
