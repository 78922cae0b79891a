\ The FAR code fields. Wherever the operator has an address, its FAR field has a page after it.

private
' far-c@ as-field far c@     ' far-c! as-field far c!
' far-@ as-field far @       ' far-! as-field far !       ' far-+! as-field far +!
' far-fill as-field far fill   ' far-move as-field far move

field> far 2@ ( addr page -- x1 x2 ) over cell+ over far-@ -rot far-@ ;
field> far 2! ( x1 x2 addr page -- ) 2dup 2>r far-! 2r> swap cell+ swap far-! ;

\ Where the areas overlap, a run is no longer than their distance, so it acts as single bytes would.
field> far cmove ( addr1 page1 addr2 page2 u -- ) >r 2over 2over distance r> swap copy-up ;
field> far cmove> ( addr1 page1 addr2 page2 u -- )
  >r 2over 2over 2swap distance r> swap copy-down ;

field> far erase ( addr page u -- ) 0 far-fill ;
field> far blank ( addr page u -- ) bl far-fill ;

: change-byte ( bits addr page xt -- ) -rot 2dup 2>r far-c@ swap execute 2r> far-c! ;
field> far cset ( bits addr page -- ) ['] or change-byte ;
field> far cmask ( bits addr page -- ) ['] and change-byte ;
field> far creset ( bits addr page -- ) rot invert -rot ['] and change-byte ;
field> far ctoggle ( bits addr page -- ) ['] xor change-byte ;

: leading ( addr1 page u1 char flag -- addr2 page u2 ) {: addr page u char same :}
  begin u while addr page far-c@ char = same = while 1 +to addr  -1 +to u repeat then  addr page u ;
: trailing ( addr page u1 char flag -- addr page u2 ) {: addr page u char same :}
  begin u while addr u + 1- page far-c@ char = same = while -1 +to u repeat then  addr page u ;

field> far skip ( addr1 page u1 char -- addr2 page u2 ) true leading ;
field> far scan ( addr1 page u1 char -- addr2 page u2 ) false leading ;
field> far skip> ( addr page u1 char -- addr page u2 ) true trailing ;
field> far scan> ( addr page u1 char -- addr page u2 ) false trailing ;

field> far enclose ( addr page char -- addr page n1 n2 n3 ) >r 2dup r> ['] far-c@ enclosed ;

: sign-of ( u1 u2 -- n ) 2dup u< -rot u> - ;

: far-compare ( addr1 page1 u1 addr2 page2 u2 -- n ) {: addr1 page1 u1 addr2 page2 u2 :}
  u1 u2 umin 0 ?do
    addr1 i + page1 far-c@  addr2 i + page2 far-c@  sign-of ?dup if unloop exit then
  loop  u1 u2 sign-of ;
' far-compare as-field far compare

field> far search ( addr1 page1 u1 addr2 page2 u2 -- addr3 page1 u3 flag )
  {: addr1 page1 u1 addr2 page2 u2 :}
  u1 u2 u>= if u1 u2 - 1+ 0 do
    addr1 i + page1 u2 addr2 page2 u2 far-compare 0= if addr1 i + page1 u1 i - true unloop exit then
  loop then  addr1 page1 u1 false ;

field> far replace ( addr1 page1 u1 addr2 page2 u2 -- ) 3 roll umin far-move ;

field> far insert ( addr1 page1 u1 addr2 page2 u2 -- )
  3 roll over umin {: from page1 at page2 size length :}
  at page2 at length + page2 size length - far-move  from page1 at page2 length far-move ;

field> far delete ( addr page u1 u2 -- )
  over umin {: at page size length :}
  at length + page at page size length - far-move  at size + length - page length bl far-fill ;

field> far concat ( addr1 page1 u1 addr2 page2 u2 -- addr1 page1 u3 )
  {: at page1 length from page2 more :}
  from page2 at length + page1 more far-move  at page1 length more + ;

field> far append ( addr1 page1 u addr2 page2 -- )
  2dup far-c@ {: from page1 more at page2 length :}
  length more + ?counted  from page1 at 1+ length + page2 more far-move  at page2 far-c! ;
