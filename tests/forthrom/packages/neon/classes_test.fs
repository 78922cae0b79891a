\ Classes, inheritance and the four kinds of reference.
needs neon

:class Counter <super Object
  Int Count
  :m tick: 1 +: Count ;m
  :m count: get: Count ;m
  :m twice: tick: self tick: self ;m
  :m virtual-twice: self defer tick: self defer: tick: ;m
  :m sign: get: Count 0< if -1 exit then 1 ;m
;class
:class Tens <super Counter
  :m tick: 10 0 do tick: super loop ;m
;class
Counter c   Tens t

\ Public references, interpreted and compiled.
t{ tick: c count: c =>> 1 }t
: tick-c tick: c count: c ;
t{ tick-c sign: c =>> 2 1 }t
\ SELF binds early, and DEFER late.
t{ twice: t count: t =>> 2 }t
t{ virtual-twice: t count: t =>> 22 }t
: late defer tick: ;
t{ c late t late count: c count: t =>> 3 32 }t
t{ t defer count: t defer: count: =>> 32 32 }t
\ Class references work on any memory.
create raw -5 ,
: raw-count count: Counter ;
: raw-sign sign: Counter ;
: known-sign raw sign: Counter ;
t{ raw count: Counter raw raw-count raw raw-sign known-sign =>> -5 -5 -1 -1 }t
\ A local or a value that holds an object is bound late.
: ticked { it } tick: it count: it ;
t value chosen
t{ c ticked count: chosen =>> 4 32 }t
t{ c @ ' c execute =>> 4 c }t

\ Nesting: instance variables hold no class pointer.
:class Pair  Tens Left  Tens Right  3 bArray Marks  2 bytes Spare
  :m bump: tick: Right  7 2 to: Marks  5 Spare ! ;m
  :m get: count: Left count: Right  2 at: Marks  addr: Spare @ ;m
  :m marks: limit: Marks ;m
  :m fill: fill: Marks ;m
;class
:class Quad  Pair A  Pair B
  :m bump: bump: B ;m
  :m get: get: A get: B ;m
  :m fill: fill: A ;m
;class
Quad q   Pair p
t{ bump: q get: q =>> 0 0 0 0 0 10 7 5 }t
t{ 9 fill: q get: q =>> 0 0 9 0 0 10 7 5 }t
t{ bump: p p cell+ @ marks: p =>> 10 3 }t

\ An instance variable may have the name of a word.
100 constant size
:class Clash  Int size  Int dup  Int i
  :m run: size put: size  3 0 do i +: i loop  get: size dup put: dup  get: dup get: i ;m
;class
Clash k
t{ run: k =>> 100 100 3 }t

\ Recursion: on SELF, and through the class's own name.
:class Node  Var Next
  :m link: put: Next ;m
  :m length: get: Next dup if length: Node then 1+ ;m
  :m factorial: dup 1 > if dup 1- factorial: self * then ;m
  :m down: dup if 1- down: self 1+ then ;m
;class
: chain ( n -- node ) 0 swap 0 do instance Node tuck link: Node loop ;
t{ 50 chain dup length: Node 5 rot factorial: Node =>> 50 120 }t
Node n
t{ 1000 down: n =>> 1000 }t
200 chain constant long
s" long length: Node" s" methods stack overflow" says
300 methods-stack
t{ long length: Node =>> 200 }t

\ The methods stack.
t{ 5 pushm 6 pushm copym popm ^base dropm =>> 6 6 5 }t
s" popm" -4 throws
:class Thrower  Int Inner
  :m boom: 7 throw ;m
  :m try: [: boom: self ;] catch ^base ;m
  :m other: ['] late catch nip ^base ;m
;class
Thrower th
t{ try: th =>> 7 th }t
t{ th other: th =>> -32 th }t
: boom boom: th ;
t{ c pushm ' boom catch popm =>> 7 c }t

\ Indexed areas, after named data, of any width.
:class Records <super Object 5 <indexed  :m elem: ^elem ;m  :m area: ixdata idxbase limit ;m ;class
:class Tagged <super Records  Int Tag  :m tag: put: Tag ;m ;class
3 Records rs   4 Tagged ts
: elems 2 elem: rs 2 elem: ts ;
t{ elems =>> rs 14 + ts 16 + }t
t{ 2 elem: rs 2 ts defer elem: =>> elems }t
t{ area: ts ts 2 + 2@ =>> ts 2 + ts 6 + 4 4 5 }t
t{ limit: c width: ts =>> 0 5 }t
create table 2 , 2 , 11 , 22 ,
: second 1 swap at: wArray ;
t{ table second 0 table at: wArray =>> 22 11 }t
:class Wide 256 <indexed :m elem: ^elem ;m ;class  2 Wide wide-one
t{ 1 wide-one defer elem: =>> wide-one 260 + }t
:class Raw <super Meta 1 <indexed  :m put: to1 ;m  :m get: at1 ;m ;class  3 Raw bytes3
t{ $107 2 put: bytes3  2 get: bytes3  1 get: bytes3 =>> 7 0 }t
s" 3 get: bytes3" -11 throws   s" 1 -1 put: bytes3" -11 throws   s" limit: bytes3" -32 throws

\ Vectors pass on what they lack.
:class Group <super List vectored ;class
:class Holder <super Var vectored  :m both: tick: self tick: self ;m ;class
Counter c1  Counter c2  Holder h  4 Group g  2 Group outer
c1 add: g  c2 add: g  g add: outer  h add: outer  c1 put: h
: tick-all tick: outer ;
: tick-group tick: Group ;
t{ tick: g count: g =>> 1 1 }t
t{ tick-all count: g =>> 3 2 }t
t{ g late g tick-group both: h outer defer count: =>> 7 4 7 }t

\ The heap.
: fresh heap> Tens ;
t{ fresh dup late dup defer count: swap dispose =>> 10 }t
t{ 3 heap> Array dup defer limit: swap dispose =>> 3 }t

\ Parameters.
: mix { a b \ sum -- n } a -> sum b ++> sum sum ;
: none { -- } 1 ;
: glued { a --} a a ;
t{ 3 4 mix none 2 glued =>> 7 1 2 2 }t
5 value v   ' 1+ vect action
t{ 6 -> v 2 ++> v v action ' 2* -> action v action =>> 9 16 }t
vect unset
s" unset" -21 throws
variable cell16
t{ 3 cell16 w! 4 cell16 w+! cell16 w@ =>> 7 }t
: first-letter bl word drop here 1+ c@ ;
t{ first-letter Zebra =>> 'Z' }t

\ DEFER is still the standard word, and selectors can be postponed.
defer hook  ' c is hook
: make-hook defer ;  make-hook hook2  ' t is hook2
t{ hook hook2 =>> c t }t
: number: postpone count: ; immediate
: counted number: c ;
t{ counted =>> 4 }t

\ Many selectors: hashes that collide still give each its own method.
create text 40 allot
: numbered ( n c-addr u -- c-addr u )
  2>r 0 <# ':' hold #s 2r> holds #> text swap 2dup 2>r move 2r> ;
: declare 150 0 do i s" :m m" numbered evaluate i postpone literal postpone ;m loop ;
:class Many declare ;class
Many many-one
: wrong ( -- n ) 0 150 0 do many-one i s" defer m" numbered evaluate i <> - loop ;
t{ wrong =>> 0 }t

\ The compiler reads ^BASE late, as an operand.
: operands ( x -- i*x ) { x } x ^base and  x ^base -  x ^base max  x ^base <  ^base 9 pushm ^base dropm ;
t{ $1234 pushm $0ff0 operands dropm =>> $0230 $0ff0 $1234 - $1234 -1 $1234 9 }t
