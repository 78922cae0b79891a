\ The methods of String and Array, and those of Object that serve whatever has size and at.

public exportable
: string>text ( string -- c-addr u ) \ The characters of a String of Oforth.
  string-index ?is  dup string.text + swap string.length + @ ;

private
: length ( string | array -- n ) array.length + @ ;
: collection-size ( string | array -- integer ) length tagged ;

: position ( integer collection -- n ) \ Counting from 0.
  swap tagged> swap  over 1- over length u>= if bad-index then  drop 1- ;

: string-at ( integer string -- integer' ) tuck position + string.text + c@ tagged ;

: string= ( x string -- flag )
  over string-index is-a? if string>text rot string>text compare 0= else 2drop false then boolean ;

: string-plus ( x string -- string' )
  {: first second :}  first string>text nip second length +  dup >tagged drop
  dup string.text + string-index temporary-object {: result :}  result string.length + !
  first string>text result string.text + swap move
  second string>text result string.text + first length + swap move  result ;

: element ( integer array -- addr ) tuck position cells + array.elements + ;
: array-at ( integer array -- x ) element @ ;
: array-put ( integer x array -- ) rot swap element ! ;

: new-array ( integer class -- array )
  drop tagged>  dup 0< -24 and fail" the number of elements is negative"
  dup cells array.elements + array-index owned-object  tuck array.length + ! ;

: indices ( collection -- limit 1 )
  dup index-of array-index = if length else [send] size tagged> 0 max then  1+ 1 ;
: nth ( n collection -- x )
  dup index-of array-index = if swap 1- cells + array.elements + @ exit then
  swap tagged swap [send] at ;

: apply-to-each ( i*x runnable collection -- j*x )
  {: runnable collection :}  collection indices ?do i collection nth runnable [send] perform loop ;

: detect-first ( runnable collection -- x )
  {: runnable collection :}  collection indices ?do
    i collection nth dup runnable [send] perform true? if unloop exit then drop
  loop 0 ;

: includes? ( x collection -- flag )
  {: x collection :}  collection indices ?do
    x i collection nth [send] == true? if true boolean unloop exit then
  loop false boolean ;
