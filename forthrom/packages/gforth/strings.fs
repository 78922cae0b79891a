\ Characters and strings.

public exportable
7 constant #bell ( -- char ) \ The bell.
8 constant #bs ( -- char ) \ Backspace.
9 constant #tab ( -- char ) \ The tab.
10 constant #lf ( -- char ) \ The line feed.
12 constant #ff ( -- char ) \ The form feed.
13 constant #cr ( -- char ) \ The carriage return.
27 constant #esc ( -- char ) \ Escape.
127 constant #del ( -- char ) \ Delete.
4 constant #eof ( -- char ) \ Ctrl-D, which ends the input of a terminal.

: toupper ( char1 -- char2 ) \ The capital of an ASCII letter; any other character as it is.
  >upper ;

: scan ( c-addr1 u1 char -- c-addr2 u2 ) \ The rest of a string, from the first char on.
  >r begin dup while over c@ r@ <> while 1 /string repeat then rdrop ;
: skip ( c-addr1 u1 char -- c-addr2 u2 ) \ The rest of a string, after the chars that it starts with.
  >r begin dup while over c@ r@ = while 1 /string repeat then rdrop ;

: str= ( c-addr1 u1 c-addr2 u2 -- flag ) \ Are two strings the same?
  compare 0= ;
: str< ( c-addr1 u1 c-addr2 u2 -- flag ) \ Does the first string sort before the second?
  compare 0< ;
: string-prefix? ( c-addr1 u1 c-addr2 u2 -- flag ) \ Does string 1 start with string 2?
  tuck 2>r umin 2r> str= ;
: capscompare ( c-addr1 u1 c-addr2 u2 -- n ) \ COMPARE, with no regard to case.
  {: text1 length1 text2 length2 :}
  length1 length2 umin 0 ?do
    text1 i + c@ >upper text2 i + c@ >upper - ?dup if sgn unloop exit then
  loop  length1 length2 - sgn ;

: place ( c-addr1 u c-addr2 -- ) \ Store a string as a counted string, of up to 255 characters.
  over 255 u> -18 ?throw  2dup 2>r  1+ swap move  2r> c! ;
: +place ( c-addr1 u c-addr2 -- ) \ Add a string to the end of a counted string.
  2dup c@ + dup 255 u> -18 ?throw  over 2>r  count + swap move  2r> c! ;

: save-mem ( c-addr1 u -- c-addr2 u ) \ Copy memory to the heap.
  dup allocate throw swap 2dup 2>r move 2r> ;
: append ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 ) \ Add string 2 to string 1, which is on the heap.
  {: text length more extra :}  text length extra + resize throw
  more over length + extra move  length extra + ;
: s+ ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 ) \ Join two strings, on the heap.
  2swap save-mem 2swap append ;

private
: continuation ( u1 -- u2 char ) dup 6 rshift swap $3f and $80 or ;

public
: xemit ( u -- ) \ Show a Unicode character, as UTF-8.
  dup $80 u< if emit exit then
  continuation swap dup $20 u< if $c0 or emit else continuation swap $e0 or emit emit then emit ;

paged
: mem, ( addr u -- ) \ Add a copy of u bytes to the dictionary.
  bytes, ;
: s, ( c-addr u -- ) \ Add a counted string to the dictionary.
  dup 255 u> -18 ?throw  dup c, bytes, ;
' s, known-as string, ( c-addr u -- ) \ The same as S, .
: ," ( "text<quote>" -- ) \ Add the text to the dictionary as a counted string.
  '"' parse s, ;
: 2, ( x1 x2 -- ) \ Add a pair to the dictionary, as 2! would store it.
  , , ;

: form ( -- rows columns ) \ The size of a usual terminal. The real one is not asked.
  24 80 ;

private
: escaped, ( "text<quote>" -- ) s\", postpone type ;
public
: .\" ( "text<quote>" -- ) \ Show a text that has backslash escapes.
  parse-escaped type ;  ' escaped, set-compiler
