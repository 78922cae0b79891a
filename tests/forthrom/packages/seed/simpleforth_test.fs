needs seed  marker programs

simpleforth
variable total
-3 constant step
: sign ( n -- -1 | 0 | 1 ) dup 0< IF drop -1 ELSE IF 1 ELSE 0 THEN THEN ;
: sum ( n1 -- n2 ) 0 total !  BEGIN dup 0 > WHILE dup total +! step + REPEAT drop total @ ;
|: halve ( n1 -- n2 ) 0 swap begin 2 - dup 0< if drop exit then swap 1+ swap again ;
: indirect ( n1 -- n2 ) ['] halve execute ;
: three ( -- n ) 0 begin 1+ dup 3 = until ;
end-program
t{ -5 pre sign  0 pre sign  9 pre sign -> -1 0 1 }t
t{ 10 pre sum -> 22 }t
t{ 9 pre indirect  pre three -> 4 3 }t

s" simpleforth : a IF ;" -22 throws
s" simpleforth : a BEGIN ;" -22 throws
s" simpleforth : a THEN ;" -22 throws

here
s\" small-forth : sq dup * ; 7 sq . 'a' emit\n: c begin dup while dup . 1- repeat drop ; 2 c\nfoo\n: x then ;\nvariable v -5 v ! v @ . drop\n"
s\" 49 aok\n2 1 ok\nfoo error -13 \nerror -22 \n-5 error -4 \n" prints
here <> [if] abort [then]

simpleforth
create table 7 , 8 c, 3 allot 9 ,
: entries ( -- n1 n2 n3 ) table @ table 2 + c@ table 6 + @ ;
end-program
t{ pre entries -> 7 8 9 }t  programs

s\" small-forth .( hi) -1 u. 3 4 min . create p 5 , p @ .\n: s ')' parse ; s ab) s b) compare . s  x) bl skip type\nempty s\nwarm"
s\" hi65535 3 5 ok\n-1 xok\ns error -13 \nForth 1.2.0\n" prints
