\ The methods of the collections, and those of Object that serve whatever has size and at.

private exportable
: length ( collection -- n ) array.length + @ ;   \ of a built-in one
: collection-size ( collection -- integer ) length tagged ;

: position ( integer collection -- n ) \ Counting from 0.
  swap tagged> swap  over 1- over length u>= if bad-index then  drop 1- ;

\ Arrays, and Lists, which are temporary Arrays that do not change.
: element ( integer array -- addr ) tuck position cells + array.elements + ;
: array-at ( integer array -- x ) element @ ;
: array-put ( integer x array -- ) rot swap element ! ;
: place-of ( n array -- addr ) swap cells + array.elements cell - + ;   \ counting from 1, unchecked

: array-size ( n -- u )
  dup 0< -24 and fail" the number of elements is negative"  cells array.elements + ;
: new-array ( integer class -- array )
  drop tagged> dup array-size array-index owned-object  tuck array.length + ! ;
: new-list ( n -- list ) dup array-size list-index temporary-object  tuck array.length + ! ;

: gather ( x1 ... xn n -- list )
  dup depth 2 - > -4 ?throw  dup new-list {: n list :}
  n 0 ?do n i - list place-of ! loop  list ;

\ Buffers.
: room ( buffer -- list | null ) buffer.room + @ ;
: buffer-place ( integer buffer -- addr ) tuck position 1+ swap room place-of ;
: buffer-at ( integer buffer -- x ) buffer-place @ ;
: buffer-put ( integer x buffer -- ) rot swap buffer-place ! ;

: enlarge ( buffer -- )
  dup length dup 2/ + 4 + new-list {: buffer list :}
  1 buffer room place-of  1 list place-of  buffer length cells move  list buffer buffer.room + ! ;

: buffer-add ( x buffer -- )
  dup room dup if length then  over length = if dup enlarge then
  1 over array.length + +!  dup length swap room place-of ! ;

: blank-buffer ( index -- buffer ) /buffer swap temporary-object ;
: empty-buffer ( class -- buffer ) drop buffer-index blank-buffer ;
: new-buffer ( i*x class -- buffer )
  dup class.size + @ swap class.index + @ temporary-object  dup >r [send] initialize r> ;
: roomy-buffer ( integer class -- buffer ) swap tagged> drop new-buffer ;

: kind-of? ( x index -- flag ) \ Of that built-in class, or of one that descends from it.
  2dup is-a? if 2drop true exit then  over object? 0= if 2drop false exit then
  swap index-of index>class swap built-in-class descends? ;
: ?buffer ( x -- buffer ) dup buffer-index kind-of? 0= if buffer-index expected then ;

\ Whatever has size and at.
: in-cells? ( x -- flag ) index-of dup array-index = swap list-index = or ;
: size-of ( collection -- n ) dup in-cells? if length else [send] size tagged> 0 max then ;
: indices ( collection -- limit 1 ) size-of 1+ 1 ;
: nth ( n collection -- x ) dup in-cells? if place-of @ else swap tagged swap [send] at then ;
: same? ( x1 x2 -- flag ) [send] == true? ;

: copy-into ( collection list n -- ) \ After its first n elements.
  {: collection list n :}  collection indices ?do i collection nth i n + list place-of ! loop ;
: >list ( collection -- list ) dup size-of new-list tuck 0 copy-into ;

: list-plus ( collection1 collection2 -- list )
  over size-of {: first second n :}  n second size-of + new-list
  first over 0 copy-into  second over n copy-into ;

: list= ( x collection -- flag )
  {: x list :}  x collection-index kind-of? 0= if false boolean exit then
  x size-of list size-of <> if false boolean exit then
  list indices ?do i x nth i list nth same? 0= if false boolean unloop exit then loop  true boolean ;

: apply-to-each ( i*x runnable collection -- j*x )
  {: runnable collection :}  collection indices ?do i collection nth runnable [send] perform loop ;

: detect-first ( runnable collection -- x )
  {: runnable collection :}  collection indices ?do
    i collection nth dup runnable [send] perform true? if unloop exit then drop
  loop 0 ;

: search-from ( x n collection -- n' | 0 )
  {: x n collection :}  collection size-of 1+ dup n 1 max min ?do
    x i collection nth same? if i unloop exit then
  loop 0 ;
: includes? ( x collection -- flag ) 1 swap search-from boolean ;

\ Strings.
: new-string ( u -- string )
  dup >tagged drop  dup string.text + string-index temporary-object  tuck string.length + ! ;

: chars>string ( collection -- string )
  dup size-of new-string {: chars string :}
  chars indices ?do i chars nth tagged> string string.text + i + 1- c! loop  string ;

: text? ( x -- flag ) dup string-index is-a? swap text-index kind-of? or ;
: as-string ( x -- string )
  dup string-index is-a? if exit then  dup text? if chars>string else string-index ?is then ;

public
: string>text ( string -- c-addr u ) \ The characters of a String of Oforth.
  as-string  dup string.text + swap length ;

private
: string-at ( integer string -- integer' ) tuck position + string.text + c@ tagged ;

: order ( x string -- n ) as-string swap as-string string>text rot string>text compare ;
: string= ( x string -- flag ) over text? if order 0= else 2drop false then boolean ;
: string< ( x string -- flag ) order 0< boolean ;
: string<= ( x string -- flag ) order 0<= boolean ;
: string>= ( x string -- flag ) order 0>= boolean ;
: string> ( x string -- flag ) order 0> boolean ;

: string-plus ( x string -- string' )
  as-string swap as-string {: second first :}  first length second length + new-string {: result :}
  first string>text result string.text + swap move
  second string>text result string.text + first length + swap move  result ;
