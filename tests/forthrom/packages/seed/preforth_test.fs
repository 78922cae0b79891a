needs seed

preforth
: triangle ( n1 -- n2 ) dup 0= ?exit  dup 1- triangle + ;   \ a comment
: down ( n -- 0 ) dup 0= ?exit  1- TAIL down ;
: numbers -32768 -7 0 123 'A' '(' ''' ;
: greet 'h' 'i' 2 say  -45 .  0 . ;
: third 2 pick ;
: 2nd -1 0< 0 0< 32767 0< ;
code magnitude ( n -- u )
  tsta, mi if,  coma, comb, 1 # addd,  then,
  next ;
: distance - magnitude ;
: echo key dup 0< ?exit emit tail echo ;
: relay echo drop ;
end-program

t{ 10 pre triangle -> 55 }t
t{ 30000 pre down -> 0 }t   \ without TAIL this would need 60,000 bytes of return stack
t{ pre numbers -> -32768 -7 0 123 65 40 39 }t
t{ 1 2 3 pre third -> 1 2 3 1 }t
t{ pre 2nd -> -1 0 0 }t
t{ 3 10 pre distance -> 7 }t
s" pre greet" s" hi -45 0 " prints
: twice pre triangle pre triangle ;   t{ 3 twice -> 21 }t
s" run-program relay abc end-program 5 ." s" abc 5 " prints

\ A failed program leaves no trace, and sees nothing of an earlier one.
here
s" preforth : a triangle ;" s" undefined word: triangle" says
s" preforth : a tail dup ;" s" not a colon definition: dup" says
s" preforth 5 : a ;" s" not inside a definition: 5" says
s" preforth : a dup" s" the source ends inside a definition" says
s" preforth code a nop," s" the source ends inside a definition" says
s" preforth code a eq if, ;" -22 throws
s" include-preforth no-such.pre" -38 throws
s" pre a" -13 throws
s" end-program" -22 throws
here <> [if] abort [then]
t{ get-order 4 pre triangle drop -> get-order }t

\ The compiler reproduces itself, and the result works.
t{ hex bootstrap $2000 > base @ decimal -> true 16 }t
s" run-program main : a 'x' ; end-program"
s\" list a runs nest\n  ref lit\n  120 ,\n  ref unnest\nend\n" prints

\ The threading model and the user's own words make no difference.
needs threading  direct-threaded  : , abort ;  : ' abort ;
preforth : five 5 ; end-program   : ten pre five pre five + ;   t{ ten -> 10 }t

\ Text that a program leaves unread is dropped.
preforth : main key emit ; end-program
s" run-program main hello end-program 1 ." s" h1 " prints
