\ MCF words in an exported game. MAIN ends with error 99 if all is well, and else with a check's number.
needs mcf

3 value lives  1 2 2value place  8 string title  5 user value own
defer hook  object-defer any
: to-cell to does> ! ;  : +to-cell +to does> +! ;
: gauge header 4 codefields , to-cell +to-cell does> @ ;
7 gauge fuel  9 gauge oil
single id  4 text tag  create row /record allot
create pile 0 , 7 , 8 ,  variable top

: check ( flag n -- ) swap 0= and throw ;
: set ( x xt -- ) [compile] to cf- execute ;

: main
  -1 +to lives  lives 2 = 1 check
  1. +to place  place 2 2 d= 2 check
  s" ABC" to title  title s" ABC" compare 0= 3 check
  1 +to own  own 6 = 4 check
  ['] 2* to hook  2 hook  ['] 1+ ['] hook defer!  hook 5 = 5 check
  ['] lives to vector any  9 to any  lives 9 = 6 check
  1 +to fuel  fuel 8 = 7 check
  4 ['] oil set  oil 4 = 8 check
  row to record  5 to id  s" AB" to tag  id tag nip + 7 = 9 check
  1 >r 2 >r r swap r> rdrop 1 = 10 check
  pile cell+ top !  top u over  top @ @ 8 = 11 check
  1 2 3 to time  time + + 6 = 12 check
  99 throw ;
