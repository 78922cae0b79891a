needs closures
: adder ( n -- xt ) [{: n :}d n + ;] ;
3 adder constant add3   4 add3 execute constant seven
: add3! [ add3 compile, ] ;
: scaler ( n -- xt ) [{: n :}h n * ;] ;
5 scaler value times5
: times ( n xt -- ) {: xt: body :} 0 ?do i body loop ;
: counter ( n -- step peek ) <{: w^ n :}h  n [{: n :}h 1 n +! ;]  n [{: n :}h n @ ;]  ;> drop ;
: main
  1 add3 execute .  seven .  2 add3! .  6 times5 execute .
  7 scaler  2 over execute .  >addr free throw
  4 9 [{: k :}l k * . ;] times  41 counter swap execute execute . ;
