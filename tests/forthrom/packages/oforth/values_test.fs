\ Integers, floats, strings, arrays, words and blocks.
include support.fs  oforth

shows: 7 3 + .  7 3 - .  -7 3 * .  -7 2 / .  -7 2 mod .  7 neg .  -7 abs . ==> 10 4 -21 -4 1 -7 7
shows: 16383 .  -16384 .  $10 .  #10 .  'A' .  -128 128 * . ==> 16383 -16384 16 10 65 -16384
shows: 1 2 < .  2 2 < .  -1 2 > .  2 2 <= .  1 2 >= .  2 2 == .  2 3 = .  2 3 <> . ==> 1 0 0 1 0 1 0 1
shows: 1.5 2 + .  2 1.5 - .  3 0.5 * .  0.5 3 * .  1 4.0 / .  1.0 4 / . ==> 3.5 0.5 1.5 1.5 0.25 0.25
shows: 2.5 3 < .  3 2.5 < .  2.0 2 == .  2 2.0 == .  "2" 2 == .  null 2.0 == . ==> 1 0 1 1 0 0
shows: -2.75 >integer .  5 >float 2 / .  -1.5 abs .  25e-1 neg . ==> -2 2.5 1.5 -2.5
shows: 3 9 min .  3 9.5 max .  4 1+ .  0 0= .  null not .  1 0 and .  1 null or . ==> 3 9.5 5 1 1 0 1

shows: "two  words" .  "" size .  "a\"b" .  "ab" "cd" + .  2 "xyz" at emit ==> two  words 0 a"b abcd y
shows: "ab" "ab" == .  "ab" "ac" == .  1 "ab" == . ==> 1 0 0

3 Array newSize constant row
shows: 1 10 row put  3 "c" row put  row .  row size .  3 row at . ==> [ 10 null c ] 3 c
shows: #. row apply  "c" row include? .  11 row include? . ==> 10 null c 1 0
shows: #[ 'a' > ] "abc" detect .  #[ drop false ] row detect . ==> 98 null
Object Class new: Evens   Evens method: size 3 ;   Evens method: at 2 * ;
shows: 0 #+ Evens new apply . ==> 12

: square dup * ;
shows: 5 #square perform .  1 2 #+ execute .  #square .  #dup #dup == . ==> 25 3 #square 1
shows: #+ classOf .  #square classOf .  Array classOf .  null classOf . ==> Message Word Class Null
forth s\" oforth #size 2.5 .s 2drop forth" s\" [1] (Float) 2.5 \n[2] (Message) #size \n" prints oforth

\ Locals, loops and blocks.
: sum | total | 0 ->total loop: n [ total n + ->total ] total ;
shows: 4 sum .  0 sum .  -3 sum . ==> 10 0 0
: grid | i j | 2 loop: i [ 2 loop: j [ i j * . ] ] ;
shows: grid ==> 1 2 2 4
: first-over | n | ->n 10 loop: i [ i i * n > if i exit then ] null ;
shows: 20 first-over .  200 first-over . ==> 5 null
: steps 6 0 do i . 2 +loop  3 begin dup while 1- repeat . ;
shows: steps ==> 0 2 4 0
: adder | n | ->n #[ n + ] ;
shows: 1 adder 10 adder 5 swap perform swap perform . ==> 16
: ticker | n | 0 ->n #[ n 1+ dup ->n ] ;
shows: ticker dup perform . dup perform . perform . ==> 1 2 3
: deep | a b | 1 ->a 2 ->b #[ b . #[ a . b . ] perform a . ] perform ;
shows: deep ==> 2 1 2 1
Object Class new: Box(x)   Box method: initialize := x ;   Box method: getter #[ @x ] ;
shows: 7 Box new getter perform . ==> 7
Object Class new: B   : cased | b | B new ->b b . B . ;
shows: cased ==> aB B
shows: #[ 5 throw ] catch .  1 #[ 2 + ] catch . . ==> 5 0 3
0 value score
shows: 5 ->score score . ==> 5

\ A later definition hides one of the dialect's words, as it would any other.
marker undo  : size 99 ;
shows: size . ==> 99
undo
shows: "abc" size . ==> 3

shows: #[ 300 tagged> ms ] bench 10 / .  #[ 17 loop: i [ 1000 tagged> ms ] ] bench 100 / >integer . ==> 30 170
