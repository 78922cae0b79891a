\ Oforth's own syntax and library.
include support.fs
forth : last ." mine" ;  oforth

\ Parameters, arguments in parentheses, and recursion by name.
: power(base, n)  n ifZero: [ 1 ] else: [ power(base, n 1-) base * ] ;
: down dup ifTrue: [ dup . 1- down ] ;
Object Class new: Pair(mutable a, b)
Pair method: initialize(x, y)  x := a  y := b ;
Pair method: << '(' <<c @a << "," << @b << ')' <<c ;
shows: power(2, 5) .  2 down .  Pair new(1, "z") dup . print ==> 32 2 1 0 (1,z) (1,z)
fails: : f(a ==> the list of parameters or attributes has no )

\ Control structures.
: grade(n)  n 5 < ifTrue: [ "low" return ]  n 5 ifEq: [ "five" ]
  else: [ "high" ] ;
shows: 1 grade . 5 grade . 9 grade . ==> low five high
: odd  | i | 2 9 for: i [ i isEven ifTrue: [ continue ]  i 7 > ifTrue: [ break ]  i . ] ;
: upto(n)  0 while( true ) [ 1+  dup 2 == ifTrue: [ continue ]  dup n > ifTrue: [ break ]  dup . ] drop ;
shows: odd 4 upto ==> 3 5 7 1 3 4
shows: 1.0 0 -0.5 step: x [ x print space ]  3 doWhile: [ dup . 1- dup ] drop ==> 1 0.5 0 3 2 1
shows: [ "a", null ] forEach: x [ x ifNull: [ "none" . ] else: [ x . ] ] ==> a none
fails: : f break ; ==> not inside a loop with brackets
fails: : f 1 ifTrue: 2 ; ==> a [ must come next
: folded [ 2 3 + ] literal ;  : commented 2 begin dup while ( n ) 1- repeat ;
shows: folded . commented . ==> 5 0

\ Lists.
shows: [1, [2.5,"x"], []] . 5 seq map(#sq) filter(#isOdd) dup . sum . ==> [1, [2.5, x], []] [1, 9, 25] 35
shows: [3,1,2] dup sort . dup reverse . dup sortWith(#>=) . sortBy(#neg) . ==> [1, 2, 3] [2, 1, 3] [3, 2, 1] [3, 2, 1]
shows: [1,2] [10,20,30] zipWith(#-) . 4 seq reduce(#*) . [[1],[[2]],3] expand . ==> [-9, -18] 24 [1, 2, 3]
shows: [1] [2] + [1,2] == .  [] first .  [5,6,5] dup indexOf(5) . lastIndexOf(5) . ==> 1 null 1 3
: squares(n)  | i | ListBuffer new  n loop: i [ i sq over add ] ;
shows: 6 squares dup removeFirst . dup removeLast . dup add("x") . ==> 1 36 [4, 9, 16, 25, x]
ListBuffer Class new: Stack   Stack method: pop self removeLast ;
shows: Stack new dup add(1) dup add(2) dup pop . size . ==> 2 1
: churn  | i | 0 200 loop: i [ 40 squares map(#asString) size + ] ;
shows: churn . ==> 8000

\ Strings and streams.
shows: "a,b,,c" wordsWith(',') .  " to  be" words reverse unwords toUpper . ==> [a, b, , c] BE TO
shows: "hello" dup left(2) . dup right(9) . extract(2, 3) .  "-12" asInteger .  "1x" asInteger . ==> he hello el -12 null
shows: StringBuffer new 1 << "+" << 2.0 << 7 <<w(3) dup . size .  System.Out "x" << drop ==> 1+2  7 6 x
shows: 0 #[ 2 + ] times(3) .  "1 2 +" eval . ==> 6 3
#[ 1+ ] => next   5 Constant new: FIVE
shows: FIVE next . ==> 6

\ A word of the library becomes a message when a class wants it, and gives way to the program's words.
Pair method: first @a ;
shows: Pair new(8, 9) first .  [ 4 ] first .  last ==> 8 4 mine

\ new: and compile are messages.
shows: #new: classOf .  #compile classOf . ==> Message Message
: twice #+ dup compile compile ; immediate   : add3 twice ;
shows: 1 2 3 add3 . ==> 6

\ Words that take numbers work on objects, or are refused.
shows: 0 ?dup depth . drop  1 2 3 2 roll . . .  0 0> .  7 2 /mod . .  1 3 lshift .  2 1 5 within . ==> 1 1 3 2 0 3 1 8 1
fails: 1 2 u< ==> the word works on plain cells, so it needs tagged> or >tagged: u<
shows: 3 tagged> cells >tagged . ==> 6
fails: "70000" asInteger ==> an Integer must be from -16384 to 16383
