\ Checks for the dialect. Each takes the rest of its line: source, ==> and what must come of it.
needs oforth

: two-parts ( "source ==> text" -- c-addr1 u1 c-addr2 u2 )
  0 parse 2dup s"  ==> " search 0= abort" no arrow"  dup >r 5 /string 2swap r> - 2swap ;

: shows: ( "source ==> text" -- )
  two-parts 2>r  depth 2 - >r  output -trailing  depth 2 - r> <> abort" the stack has changed"
  2r> same-text ;
: fails: ( "source ==> message" -- ) two-parts says ;

\ The offsets are those of the manual.
: message-of ( "name" -- message ) s" #" pad swap move  parse-name tuck pad 1+ swap move  pad swap 1+ evaluate ;
: mvt-of ( "name" -- mvt ) message-of 16 + @ @ ;
: .bounds ( "name" -- ) mvt-of dup 2 - c@ . 1- c@ . ;

: sends? ( "name" -- ) \ Show whether a function calls SEND.
  parse-name find-name [ internals >order  s" oforth" package-named h.size h@ >order ]
  dup h.code h@ swap h.size h@  send pad ! [ previous previous ]
  pad 2 search nip nip if ." send " else ." direct " then ;
