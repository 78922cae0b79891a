\ The words that programs take from Gforth.
needs gforth

: mixed { a f: x d: big | rest -- comment } a rest big x f>s ;
t{ 1 2e 3. mixed -> 1 0 3. 2 }t
: spread { a \ the first
  b ( the second ) } b a ;
t{ 1 2 spread -> 2 1 }t

create five 5 , does> @ ;
t{ five -> 5 }t
create spoilt   s" does> nothing ;" -13 throws   t{ spoilt -> ' spoilt >body }t
: adder noname create , latestxt does> @ + ;
t{ 1 2 adder execute -> 3 }t
s" chosen" nextname 7 constant   8 constant parsed   t{ chosen parsed -> 7 8 }t
' + alias plus   :noname 9 ; alias nine   t{ nine 1 plus -> 10 }t

: up +do i loop ;   : down -do i 2 -loop ;   : countdown for i next ;
t{ 3 0 up  0 3 up  3 3 up -> 0 1 2 }t
t{ 0 6 down  1 6 down  6 0 down  6 6 down -> 6 4 2 6 4 2 }t
t{ 2 countdown  0 countdown -> 2 1 0 0 }t
: early dup ?exit [ 2 3 * ]l ;   t{ 1 early 0 early -> 1 0 6 }t
: positive assert( dup 0> ) ;   s" 0 positive" s" assertion failed" says

t{ s"   a b" bl skip bl scan s"  b" str= -> true }t
t{ s" ab" pad place s" cd" pad +place pad count s" abcd" compare -> 0 }t
s" pad 256 pad place" -18 throws
t{ s" ab" s" cd" s+ 2dup s" abc" string-prefix? -rot drop free -> true 0 }t
t{ s" aB" s" Ab" capscompare  s" a" s" AB" capscompare  s" b" s" AB" capscompare -> 0 -1 1 }t
s" $e9 xemit $20ac xemit" s" é€" prints
t{ 1. 2. d<>  2. 1. d>  -8 1 arshift  100000. 7 ud/mod  4e 1/f 8e f* f>s -> true true -4 5 14285. 2 }t
t{ 'a &10 0x10 1.25 -> 97 10 16 125. }t
s" hex 10 dec. decimal 255 hex." s" 16 $FF " prints

struct cell% field link  float% field weight  char% 3 * field code end-struct node%
t{ node% %size  0 weight  0 code -> 9 2 6 }t

t{ [ifdef] dup 1 [ifundef] dup 2 [else] 3 [endif] [else] 4 [ifdef] dup 5 [then] [then] -> 1 3 }t
t{ s" dup" ' ' execute-parsing -> ' dup }t
