\ Where blocks are kept. Each one that has been written has a slot in spare pages of the cartridge's
\ RAM, and goes to the host too, which keeps it if it was given a block file.

private
1024 constant /block
64 constant most-slots
variable slots        \ the address of a table of block numbers
variable #slots
variable top-page     \ the pages go down from this one

: start-store ( -- )
  most-slots cells reserve slots !  #slots off
  take-page top-page !  most-slots 8 / 1 do take-page drop loop ;

: find-slot ( u -- slot true | false )
  #slots @ 0 ?do dup slots @ i cells + @ = if drop i true unloop exit then loop drop false ;

: new-slot ( u -- slot true | false )
  #slots @ most-slots = if drop false exit then
  slots @ #slots @ cells + !  #slots @ true  1 #slots +! ;

: slot>far ( slot -- addr page ) dup 7 and /block * window-start +  top-page @ rot 3 rshift - ;
: move-block ( from to page -- ) /block swap page-move ;

: host-read ( addr u -- flag )
  ?main-task 'R' request send-cell /block receive-record allow-alarm 0>= ;
: host-write ( addr u -- )
  ?main-task 'W' request send-cell /block send-record receive allow-alarm  0<> -34 ?throw ;

: read-block ( addr u -- )
  dup find-slot if nip slot>far >r swap r> move-block exit then
  over swap host-read if drop else /block blank then ;

: write-block ( addr u -- )
  2dup host-write
  dup find-slot dup 0= if drop dup new-slot then if nip slot>far move-block exit then
  host-read 0= -34 and fail" without a block file there is room for 64 blocks" ;
