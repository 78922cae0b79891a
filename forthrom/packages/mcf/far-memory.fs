\ Far memory. An address is an offset from the start of a page of 8 KiB, and may run on into the
\ next pages. Pages 0 to 31 are the program's own: each gets a spare page of the cartridge when it
\ is first used. Pages $80 to $9F are the cartridge's RAM pages themselves.

private
32 constant far-pages   $80 constant first-ram-page
far-pages buffer: page-map
variable allot-page   variable allot-offset   \ where FAR-ALLOT goes on

: ram-page ( page1 -- page2 ) $9f and ;   \ the cartridge repeats its RAM pages up to $FF
: fresh-page ( -- page ) take-page ram-page  window-start /page 0 ['] fill 4 pick with-page ;

: real-page ( page1 -- page2 )
  dup far-pages u< if page-map + dup c@ 0= if fresh-page over c! then c@ exit then
  dup first-ram-page - far-pages u>= -9 and fail" there is no such far page" ;

: locate ( addr1 page1 -- addr2 page2 ) \ As PAGE@ wants them.
  over 13 rshift + real-page  swap /page 1- and window-start + swap ;

: released? ( page -- flag ) spare-floor @ page# nt>page + ram-page u< ;

: drop-pages ( -- )
  page-map far-pages bounds do i c@ released? if 0 i c! then loop
  allot-page @ released? if allot-page off then ;

: start-far ( -- ) page-map far-pages erase  allot-page off  ['] drop-pages on-forget prepend ;

: far-c@ ( addr page -- char ) locate page-c@ ;
: far-c! ( char addr page -- ) locate page-c! ;

: room-after ( addr -- u ) /page 1- and /page swap - ;
: room-before ( addr -- u ) 1- /page 1- and 1+ ;

: far-@ ( addr page -- x )
  over room-after 1 = if 2dup far-c@ 8 lshift rot 1+ rot far-c@ or else locate page@ then ;
: far-! ( x addr page -- )
  over room-after 1 = if 2>r dup 8 rshift 2r@ far-c! 2r> swap 1+ swap far-c!
  else locate page! then ;
: far-+! ( n addr page -- ) 2dup 2>r far-@ + 2r> far-! ;

: far-fill ( addr page u char -- ) {: addr page u char :}
  begin u while
    addr room-after u umin  addr page locate >r over char ['] fill r> with-page
    dup +to addr  negate +to u
  repeat ;

\ There is one window, so a copy goes through a small buffer.
64 constant /ferry   /ferry buffer: ferry

: ferry-over ( addr1 page1 addr2 page2 u -- ) {: from page1 at page2 u :}
  from page1 locate >r ferry u r> page-move  ferry at page2 locate u swap page-move ;

: copy-up ( addr1 page1 addr2 page2 u most -- ) {: from page1 at page2 u most :}
  begin u while
    u most umin /ferry umin from room-after umin at room-after umin >r
    from page1 at page2 r@ ferry-over  r@ +to from  r@ +to at  r> negate +to u
  repeat ;

: copy-down ( addr1 page1 addr2 page2 u most -- ) {: from page1 at page2 u most :}
  begin u while
    u most umin /ferry umin from u + room-before umin at u + room-before umin >r
    r@ negate +to u  from u + page1 at u + page2 r> ferry-over
  repeat ;

: distance ( addr1 page1 addr2 page2 -- u ) \ From 1 up to 2; the most if that is not 1 to 65535.
  rot - /page m* rot 0 d+ rot 0 d-  0<> over 0= or or ;

: far-move ( addr1 page1 addr2 page2 u -- )
  >r 2over 2over distance r@ u< r> swap if -1 copy-down else -1 copy-up then ;

public
: far-allot ( u -- addr page ) \ Take up to 8,192 bytes of far memory that nothing else uses.
  dup /page u> -24 and fail" FAR-ALLOT gives at most 8192 bytes"
  allot-page @ 0=  over allot-offset @ + /page u> or
  if fresh-page allot-page !  allot-offset off then
  allot-offset @ swap allot-offset +!  allot-page @ ;

private
: lquan@ ( body -- x ) 2@ far-@ ;
: lquan! ( x body -- ) 2@ far-! ;
: lquan+! ( n body -- ) 2@ far-+! ;

public
: lquan ( "name" -- ) \ Define a VALUE in far memory, at first 0. OF gives its address and page.
  cell far-allot  0 2 pick 2 pick far-!  header 4 codefields , ,
  ['] lquan@ ['] lquan! ['] 2@ ['] lquan+! methods! ;
