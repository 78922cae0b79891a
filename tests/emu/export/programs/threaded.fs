needs threading  needs assembler
variable sum   create odds 1 , 3 , 5 ,
code triple ( n -- 3n ) d pshu,  aslb, rola,  ,u++ addd,  next, end-code
indirect-threaded
: unused-word 1 2 + sum ! ;
: add-up ( -- ) 3 0 do odds i cells + @ sum +! loop ;
direct-threaded
: report {: n :} ." sum " sum @ n + triple . ;
subroutine-threaded
: both add-up 1 report ;
indirect-threaded
: main both [: 2 report ;] execute ;
