\ Closures and locals that hold floats. It runs in each threading model.

: float-kind {: f: a n f^ b :} a f>s n b f@ f>s  2e to a 3e +to a a f>s ;
t{ 7e 8 9e float-kind -> 7 8 9 5 }t
: captured-h [{: f: a n f: b | f: z :}h a b f- z f+ f>s n ;] ;
: captured-l [{: f: a n f^ b :}l a b f@ f- f>s n ;] execute ;
t{ 9e 1 4e captured-h execute  9e 2 4e captured-l fdepth -> 5 1 5 2 0 }t
s" 1.5e 2 3e captured-h .closure" s" heap: a=1.5 n=2 b=3. " prints

: home <{: w^ a f^ b :}h a b ;> ;
t{ 1 2e home rot @ rot f@ f>s rot free -> 1 2 0 }t

: scale, {: f: r :} ]] r f* 1e f+ [[ ;
: scaled [ 2.5e scale, ] ;
t{ 4e scaled f>s -> 11 }t

: mixed 1 2 const-does> f- f>s ;
5 10e 3e mixed m
t{ m fdepth -> 5 7 0 }t

\ The area under 1/x^y, by the midpoint rule.
: integral {: f: a f: b xt: f :}
  b a f- 50e f/ {: f: step :}  0e 50 0 do i s>f 0.5e f+ step f* a f+ f f+ loop step f* ;
: area [{: f: y :}l y fnegate f** ;] integral ;
t{ 1e 2e 2e area 0.5e 0.001e f~ -> true }t

: up-to {: xt: body :} 1+ 1 ?do i body loop ;
: series-1 0e {: f^ sum :} sum [{: xt: term sum :}l term sum f@ f+ sum f! ;] up-to sum f@ ;
: series-2 0e [{: xt: term :}l {: f: sum :} term sum f+ ;] up-to ;
t{ 10 ' s>f series-1 f>s  10 ' s>f series-2 f>s -> 55 55 }t
