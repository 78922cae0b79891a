\ The ready-made classes, each used at the prompt, with accessors opened, and with real sends.
needs neon

Int n  Var v  4 Array a  3 wArray w  5 bArray b  Point p  Rect r  8 String s  3 List l
variable copy

: three-ways ( c-addr u -- ) \ Run a check interpreted, then compiled in both ways.
  {: text length :}  text length evaluate
  2 0 do
    i 0= inlining !  :noname >r text length evaluate postpone ; r> execute
  loop  inlining on ;
: check ( "text" -- ) 0 parse three-ways ;

check t{ 5 put: n 2 +: n get: n copy =: n copy @ clear: n get: n =>> 7 7 0 }t
check t{ -9 put: v get: v v defer get: addr: v =>> -9 -9 v }t
check t{ 6 fill: a 1 3 to: a 2 0 +to: a 0 at: a 1 at: a 3 at: a limit: a =>> 8 6 1 4 }t
check t{ -1 fill: w 2 at: w clear: w 2 at: w width: w =>> -1 0 2 }t
check t{ 200 fill: b 100 4 +to: b 513 0 to: b 0 at: b 1 at: b 4 at: b =>> 1 200 44 }t
check t{ 3 4 put: p 10 20 +: p get: p 1 putx: p 2 puty: p getx: p gety: p =>> 13 24 1 2 }t
check t{ -10 20 30 -5 put: r 1 1 +: r get: r size: r =>> -9 21 31 -4 40 25 }t
check t{ -9 -4 contains: r 31 21 contains: r 32 0 contains: r 0 -5 contains: r =>> -1 -1 0 0 }t
check t{ s" abc" put: s s" de" add: s '!' +: s size: s s" abcde!" compare: s 1 at: s =>> 6 0 'b' }t
check t{ clear: l 7 add: l 8 add: l 9 add: l 0 remove: l size: l 0 at: l 1 at: l =>> 2 8 9 }t
check t{ 9 indexof: l 7 indexof: l =>> 1 -1 0 }t
check t{ 5 add: l 2 remove: l 4 1 to: l 1 1 +to: l 1 at: l size: l =>> 5 2 }t

s" print: p print: s print: r" s" 1 2 abcde!-9 21 31 -4 " prints
s" 2 at: l" -11 throws
s" 2 remove: l" -11 throws
s" 1 add: l 2 add: l" s" index 3 is out of range: l" says
s" 5 at: b" -11 throws
s" : f 0 5 to: b ; f" -11 throws
s" 6 at: s" -11 throws
s\" s\" xyz\" add: s" -11 throws
s\" s\" 123456789\" put: s" -11 throws
t{ size: s size: l =>> 6 3 }t

create corners 1 , 2 , 4 , 8 ,
t{ corners size: Rect =>> 3 6 }t

:class Ship <super Point  10 String Name
  :m name: put: Name ;m
  :m print: print: Name space print: super ;m
;class
Ship ship1   s" Argo" name: ship1   5 6 put: ship1
s" ship1 defer print: ship1 defer gety: ." s" Argo 5 6 6 " prints
