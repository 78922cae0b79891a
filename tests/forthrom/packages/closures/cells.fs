\ Closures and typed locals without floats. It runs in each threading model.

\ Each kind of memory.
: in-dictionary [{: x :}d x + ;] ;
: on-heap [{: x :}h x + ;] ;
: on-stack [{: x :}l x + ;] dup >r execute r> execute ;
t{ 1 in-dictionary 2 in-dictionary 10 swap execute swap 20 swap execute -> 12 21 }t
t{ 3 on-heap dup 4 swap execute swap >addr free -> 7 0 }t
t{ 1 5 on-stack -> 11 }t
t{ here 1 in-dictionary >addr = -> true }t

create region 64 allot   variable asked
: from-region asked ! region ;
: :}r ['] from-region :}* ;
: :}q ['] from-region postpone :}* ; immediate
: by-word [{: a b :}r a b ;] ;
: by-macro [{: a b :}q b a ;] ;
: by-brackets [{: a [ ' from-region ] :}* a ;] ;
: by-stack [ ' from-region ] [{: a :}* a a ;] ;
: by-xt [{: a b :}xt a b - ;] ;
t{ 1 2 by-word dup >addr swap execute -> region 1 2 }t
t{ 1 2 by-macro execute  3 by-brackets execute  4 by-stack execute -> 2 1 3 4 4 }t
t{ 9 4 ' from-region by-xt execute  asked @ 8 11 within -> 5 true }t
t{ here 9 4 ' allocd by-xt tuck >addr = swap execute -> true 5 }t
t{ 9 4 ' alloch by-xt dup execute swap >addr free -> 5 0 }t

\ Any number of values, in order.
: none [{: :}l 7 ;] execute ;
: three [{: a b c :}l a b c ;] execute ;
: many [{: a b c d e f g h i j k l :}h l k j i h g f e d c b a ;] ;
t{ none  1 2 3 three -> 7 1 2 3 }t
t{ 1 2 3 4 5 6 7 8 9 10 11 12 many execute -> 12 11 10 9 8 7 6 5 4 3 2 1 }t

\ Each call has fresh copies, and may add locals of its own.
: fresh [{: x w^ y | z -- n :}d  1 +to x  1 y +!  1 +to z  {: u :} x y @ z u ;] ;
t{ 10 20 fresh 5 over execute  6 5 roll execute -> 11 21 1 5 11 21 1 6 }t
: early [{: x :}d if x exit then x negate ;] ;
t{ 4 early true over execute false rot execute -> 4 -4 }t

\ Typed locals.
: words-kind {: w: a w^ b :} 5 b +! a b @ ;
: chars-kind {: c: a c^ b :} a b c@  $1ff to a a  3 +to a a  7 b c! b c@ ;
: doubles-kind {: d: a d^ b :} a b 2@  65535. +to a a  5. to a a ;
: defer-kind {: xt: a :} 3 a  ['] negate is a 4 a  action-of a ;
: blanks {: | a d: b c^ c w^ d :} a b c c@ d @ ;
t{ 1 2 words-kind -> 1 7 }t
t{ $141 $242 chars-kind -> $41 $42 255 2 7 }t
t{ 1. 100000. doubles-kind -> 1. 100000. 65536. 5. }t
t{ ' 1+ defer-kind -> 4 -4 ' negate }t
t{ blanks -> 0 0. 0 0 }t
: typed-h [{: c: a d: b xt: c d^ d c^ e :}h a b 5 c d 2@ e c@ ;] execute ;
: typed-l [{: c: a d: b xt: c d^ d c^ e :}l a b 5 c d 2@ e c@ ;] execute ;
t{ $101 70000. ' 1- 80000. $102 typed-h -> 1 70000. 4 80000. 2 }t
t{ $101 70000. ' 1- 80000. $102 typed-l -> 1 70000. 4 80000. 2 }t
: commented {: a ( first ) \ and
   b -- the rest :} b a ;
t{ 1 2 commented -> 2 1 }t

\ On the locals stack, among loops and locals.
: in-loop {: k :} 0 500 0 do i k [{: a b :}l a b and + ;] execute  i 2 = if 100 + then loop k ;
t{ 1 in-loop -> 350 1 }t
: left 5 0 do i [{: a :}l a ;] execute dup 3 = if leave then drop loop ;
t{ left -> 3 }t
: thrower [{: n :}l n throw ;] catch ;
t{ 0 thrower 9 thrower -> 0 9 }t

\ Nested, with values from one and two levels out.
: times {: n xt: body :} n 0 ?do i body loop ;
: grid [{: xt: each scale :}d ( row -- )
     scale over [{: scale row :}l ( column -- ) row scale * + + ;] each ;] ;
t{ 0 4 ' times 10 grid times -> 144 }t
: curried [{: a :}h a [{: a b :}h a b [{: a b c :}h a b c ;] ;] ;] ;
t{ 1 curried 2 swap execute 3 swap execute execute -> 3 2 1 }t

\ At the prompt, and while another definition is open.
t{ 6 [{: x :}h x x * ;] execute  7 [{: x :}d x ;] execute -> 36 7 }t
: holds 1 [ 5 in-dictionary ] literal execute [ 8 [{: x :}d x ;] compile, ] ;
t{ holds -> 6 8 }t
defer later  20 in-dictionary is later
t{ 1 later -> 21 }t

\ Home locations.
: shared <{: w^ x :}h x ;> swap dup [{: p :}d p @ ;] swap [{: p :}d p ! ;] ;
t{ 5 shared over execute swap 6 swap execute swap execute rot free -> 5 6 0 }t
: layout <{: w^ a d^ b c^ c :}d a b c ;> {: a b c block :} a block - b block - c block - a @ b 2@ c c@ ;
t{ 1 70000. 3 layout -> 0 2 7 1 70000. 3 }t
: local-home {: k :} <{: w^ a b | w^ c :}l k +to b a c ;> {: a c block :} none drop a @ block cell+ @ c @ k ;
t{ 1 2 10 local-home -> 1 12 0 10 }t
: blank-home <{: | w^ a d: b :}h a @ b ;> free ;
t{ region 64 -1 fill blank-home -> 0 0. 0 }t
: converted <{: w^ a w^ b :}d a b ;> drop {: a b :}
  a b [{: a b :}d {: c :}  c a +! a @  b c [{: b c :}d c b +! b @ ;] ;] ;
t{ 10 20 converted 1 over execute execute  2 3 roll execute execute -> 11 21 13 23 }t

\ Postponing.
: square, ]] dup * [[ ; immediate
: numbers, ]] 3 ( a comment ) 70000. \ and another
   if 1 else 2 then [[ ; immediate
: locals, {: a c: b d: c xt: d w^ e :} ]] a b c d [[ e ]] literal e = [[ ;
: uses-macros square, numbers, [ 1 $102 70000. ' d2* 0 locals, ] ;
t{ 5 uses-macros -> 25 3 4464 1 1 2 140000. true }t

\ A field, in five ways.
: field-1 create over , + [: @ + ;] set-does> ;
: field-2 create over [{: u :}d drop u + ;] set-does> + ;
: field-3 {: u size :} : ]] u + ; [[ u size + ;
: field-4 create over [{: u :}d drop u + ;] set-does> over [{: u :}d drop ]] u + [[ ;] set-optimizer + ;
: field-5 over + swap 1 0 const-does> + ;
t{ 1 2 field-1 f1 2 field-2 f2 2 field-3 f3 2 field-4 f4 2 field-5 f5 -> 11 }t
: fields 0 f1 0 f2 0 f3 0 f4 0 f5 ;
t{ fields 0 f1 0 f2 0 f3 0 f4 0 f5 -> 1 3 5 7 9 1 3 5 7 9 }t
: triple 3 0 const-does> {: a b c :} c b a ;
t{ 1 2 3 triple reversed reversed -> 3 2 1 }t

\ A selector finds an interface in the object's map, then a method in the interface.
: selector-1 create [{: method face :}d drop dup @ face + @ method + @ execute ;] set-does> ;
: selector-2 {: method face :} : ]] dup @ face + @ method + @ execute ; [[ ;
create methods ' drop , ' cell+ ,   create map 0 , 0 , methods ,   create object map ,
2 4 selector-1 s1   2 4 selector-2 s2
t{ object s1 object s2 -> object cell+ dup }t

\ A search of a tree, with a closure for what to do on failure. Leaves are below 256.
: pair here >r swap , , r> ;
: seek {: tree xt: wanted? otherwise :} recursive
  tree 256 u< if tree wanted? if tree else otherwise execute then exit then
  tree @ action-of wanted?
  tree cell+ @ over otherwise [{: rest test otherwise :}l rest test otherwise seek ;] seek ;
1 3 pair 5 8 pair 6 pair pair constant tree
t{ tree [: 1 and 0= ;] [: -1 ;] seek  tree [: 9 > ;] [: -1 ;] seek -> 8 -1 }t

\ The values may go before the last call, unless it could need them or is not always made.
: deep {: a b c :} a b c + + ;
: last-1 [{: x :}h x x x deep ;] execute ;
: peek {: p :} 1 2 3 deep p @ + ;
: last-2 [{: w^ x :}h x peek ;] execute ;
: last-3 [{: x :}h x x if x x deep then ;] execute ;
: last-4 [{: x :}h 1 2 3 deep x ;] execute ;
t{ 2 last-1  2 last-2  2 last-3 0 last-3  2 last-4 -> 6 8 6 0 6 2 }t

\ What a closure says of itself.
s" 1 70000. [{: a d: b :}h ;] .closure" s" heap: a=1 b=70000 " prints
s" 5 in-dictionary .closure" s" dictionary: x=5 " prints
: show-local 3 [{: y :}l ;] .closure ;
s" show-local" s" locals stack: y=3 " prints

\ The body of a closure is its values.
: two-values ( a b -- xt ) [{: a b :}h a b ;] ;
create plain-body 5 ,
t{ 1 2 two-values  dup >body 2@  9 3 pick >body !  2 roll dup execute rot >addr free  ' plain-body >body @ -> 2 1 9 2 0 5 }t

\ Closures share a local that is declared with W!, however deep they are.
: account ( n -- deposit balance home )
  {: w! total :}  2 3. [{: k w! total d: unused :}d k * +to total ;]
  [{: w! total :}d [{: w! total :}l total ;] execute ;]  1 +to total  home-of total ;
10 account constant its-home constant its-balance constant its-deposit
t{ 5 its-deposit execute  its-balance execute  its-home free -> 21 0 }t
s" : unshared {: x :} [{: w! x :}d x ;] ;" -32 throws
