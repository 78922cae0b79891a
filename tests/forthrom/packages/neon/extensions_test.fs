\ Quotations in methods, vectors with arguments, machine code and range checks.
needs mcf  needs neon

\ A quotation keeps its object, and takes memory only once for each.
:class Counter <super bArray  Int n
  :m setter: [: put: n ;] ;m   :m get: get: n ;m   :m reader: [: at1 limit ;] ;m
;class
:class Other  Int z  :m run: 99 put: z execute ;m  :m get: get: z ;m ;class
3 Counter a   2 Counter b   Other c
t{ 7 setter: a run: c  8 setter: b execute  get: a get: b get: c =>> 7 8 99 }t
t{ 5 1 to: a  1 reader: a run: c  setter: a setter: a = =>> 5 3 true }t
: churn 3000 0 do 2 heap> Counter dup setter: Counter drop dispose loop ;   churn

\ Another package's value can hold an object.
c value held   t{ get: held =>> 99 }t

\ Each object of a vector gets the arguments.
:class Group <super List vectored ;class
:class Pair vectored  Var first  Var second  :m hold: put: second put: first ;m ;class
3 Group boxes   Rect r1   Rect r2   r1 add: boxes  r2 add: boxes
t{ 42 0 0 5 5 put: boxes  3 3 +: r2  1 1 +: boxes  get: r1 get: r2 =>> 42 1 1 6 6 4 4 9 9 }t
t{ 42 0 0 contains: boxes  2 2 contains: boxes =>> 42 0 0 true 0 }t
Pair both   a b hold: both   t{ 42 6 0 to: both  0 at: both =>> 42 6 6 }t
:class Scale <super Int  :m times: get: self * ;m ;class
Scale two   Scale five   2 put: two  5 put: five  two five hold: both
t{ 42 3 times: both =>> 42 6 15 }t

\ A deferred message to an instance variable goes to its class, and not to its owner's.
:class Owner  Int n  :m get: -1 ;m  :m try: 4 put: n  addr: n defer get:  n defer: get: ;m ;class
Owner o   t{ try: o =>> 4 4 }t

needs assembler  needs threading  direct-threaded
:class Quick <super Int  :mcode double: d pshu,  0 ,x ldd,  aslb, rola, ;mcode ;class
Quick q   : try double: q 1+ ;   t{ 21 put: q try =>> 43 }t
native

\ A loop over elements is checked, unless checks are off, and suits a subclass of another shape.
:class Row  2 <indexed  :m sum: 0 swap 0 do i ^elem c@ + loop ;m ;class
:class Bytes <super bArray
  :m mark: 0 do i 1+ i to1 loop ;m
  range-checks off  :m peek: at1 dup drop ;m  :m peeks: 0 do i at1 loop ;m  range-checks on
;class
:class Wide <super Row 3 <indexed  Int extra  :m set: ^elem c! ;m ;class
3 Bytes three   2 Wide w
t{ 3 mark: three  3 peeks: three  3 peek: three drop =>> 1 2 3 }t
s" 4 mark: three" s" index 3 is out of range: three" says
t{ 5 0 set: w  6 1 set: w  2 sum: w =>> 11 }t   s" 3 sum: w" -11 throws
