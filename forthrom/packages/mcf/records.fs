\ The fields of a record. Each is an offset from RECORD, and a size. A number's high byte is first.

private exportable
variable record-at

: no-record ( -- ) -9 fail" there is no record: use TO RECORD" ;
: field-address ( body -- addr ) @ record-at @ dup 0= if no-record then + ;
: field-room ( body -- c-addr u ) dup field-address swap cell+ @ ;

: single@ ( body -- x ) field-address @ ;
: single! ( x body -- ) field-address ! ;
: single+! ( n body -- ) field-address +! ;
: double@ ( body -- d ) field-address 2@ ;
: double! ( d body -- ) field-address 2! ;
: double+! ( d body -- ) field-address 2+! ;

: padded! ( c-addr u body char -- ) >r field-room r> {: from length at size pad :}
  length size umin to length  from at length move  at size length /string pad fill ;
: bytes! ( c-addr u body -- ) 0 padded! ;
: text! ( c-addr u body -- ) bl padded! ;
: text@ ( body -- c-addr u ) field-room -trailing ;

public
: record ( -- addr ) \ The record that fields refer to. TO and +TO change it.
  record-at @ ;
private
field> to record ( addr -- ) record-at ! ;
field> +to record ( n -- ) record-at +! ;
field> of record ( -- addr ) record-at ;

paged
variable next-offset

public
: /record ( -- u ) \ The size of the fields so far. 0 TO /RECORD begins another layout.
  next-offset @ ;
private
field> to /record ( u -- ) next-offset ! ;
field> +to /record ( n -- ) next-offset +! ;

: record-field ( size fields "name" -- )
  depth 2 < -4 ?throw  over 0< -24 ?throw
  header codefields  next-offset @ ,  dup ,  next-offset +! ;

\ After its offset and size, a group has these.
: group-words ( body -- addr ) 4 + ;
: outer-group ( body -- addr ) 6 + ;
: outer-current ( body -- addr ) 8 + ;
variable open-group

: enter-group ( body -- ) group-words @ context! ;

: close-group ( -- )
  open-group @  next-offset @ over @ - over cell+ !
  dup outer-current @ set-current  outer-group @ open-group ! ;

: close-groups ( -- ) begin open-group @ while close-group repeat ;
: drop-groups ( -- )
  begin open-group @ forgotten? while open-group @ outer-group @ open-group ! repeat ;

: start-records ( -- )
  record-at off  next-offset off  open-group off
  ['] close-groups on-error prepend  ['] drop-groups on-forget prepend ;

public
: single ( "name" -- ) \ Define a field of one cell, which acts like a VALUE.
  2 4 record-field  ['] single@ ['] single! ['] field-address ['] single+! methods! ;
: double ( "name" -- ) \ Define a field of two cells, which acts like a 2VALUE.
  4 4 record-field  ['] double@ ['] double! ['] field-address ['] double+! methods! ;
: bytes ( u "name" -- ) \ Define a field of u bytes, which acts like a STRING padded with zeros.
  3 record-field  ['] field-room ['] bytes! ['] field-room 0 methods! ;
: text ( u "name" -- ) \ Define a field of u characters: a STRING padded with spaces.
  3 record-field  ['] text@ ['] text! ['] field-room 0 methods! ;

: group ( "name" -- ) \ Begin a vocabulary of fields, which TO and OF take all at once.
  wordlist  0 3 record-field  dup ,  open-group @ ,  get-current ,  latestxt >body open-group !
  ['] enter-group ['] text! ['] field-room 0 methods!  group-kind latest @ kind!  immediate
  set-current ;

: end-group ( -- ) \ End a GROUP.
  open-group @ 0= -22 and fail" END-GROUP has no GROUP"  close-group ;
