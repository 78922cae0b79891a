\ The operators of Shaw's table 3 that the base system lacks. far-operators.fs has their FAR fields.

public exportable
: cset ( bits c-addr -- ) \ Set these bits of a byte.
  tuck c@ or swap c! ;
: cmask ( bits c-addr -- ) \ Keep only these bits of a byte.
  tuck c@ and swap c! ;
: creset ( bits c-addr -- ) \ Clear these bits of a byte.
  swap invert swap cmask ;
: ctoggle ( bits c-addr -- ) \ Invert these bits of a byte.
  tuck c@ xor swap c! ;

: skip ( c-addr1 u1 char -- c-addr2 u2 ) \ Leave out the leading characters that are char.
  >r begin dup while over c@ r@ = while 1 /string repeat then rdrop ;
: scan ( c-addr1 u1 char -- c-addr2 u2 ) \ Leave out what comes before the first char.
  >r begin dup while over c@ r@ <> while 1 /string repeat then rdrop ;
: skip> ( c-addr u1 char -- c-addr u2 ) \ Leave out the trailing characters that are char.
  >r begin dup while 2dup + 1- c@ r@ = while 1- repeat then rdrop ;
: scan> ( c-addr u1 char -- c-addr u2 ) \ Leave out what comes after the last char.
  >r begin dup while 2dup + 1- c@ r@ <> while 1- repeat then rdrop ;

private
: enclosed ( addr x char xt -- n1 n2 n3 ) {: addr x char xt :}   \ xt ( addr x -- char ) reads
  0 begin dup addr + x xt execute dup char = and while 1+ repeat
  dup begin dup addr + x xt execute dup char <> and while 1+ repeat
  dup addr + x xt execute if dup 1+ else 2dup = if dup 1+ swap else dup then then ;
: near-c@ ( c-addr x -- char ) drop c@ ;

public
: enclose ( c-addr char -- c-addr n1 n2 n3 ) \ The offsets of a token, its end and the rest.
  over 0 rot ['] near-c@ enclosed ;

: replace ( c-addr1 u1 c-addr2 u2 -- ) \ Write string 1 over the start of buffer 2.
  rot umin move ;
: insert ( c-addr1 u1 c-addr2 u2 -- ) \ Put string 1 at the start of buffer 2, whose end falls off.
  rot over umin {: from at size length :}  at at size length /string move  from at length move ;
: delete ( c-addr u1 u2 -- ) \ Take u2 characters from the start of a buffer; spaces fill its end.
  over umin {: at size length :}
  at length + at size length - move  at size + length - length blank ;

: concat ( c-addr1 u1 c-addr2 u2 -- c-addr1 u3 ) \ Copy string 2 to the end of string 1.
  {: at length from more :}  from at length + more move  at length more + ;

private
: ?counted ( u -- u ) dup 255 u> -18 and fail" a counted string has at most 255 characters" ;
public
: append ( c-addr1 u c-addr2 -- ) \ Add a string to the end of a counted string.
  {: from more at :}  at c@ more + ?counted  at count from more concat 2drop  at c! ;
paged
