\ Classes and selectors in every threading model.
needs mcf  needs threading

: exercise ( -- )
  s" : to-cell to does> ! ;  : cellar header 2 codefields , to-cell does> @ 1+ ;" evaluate
  s" 1 cellar c  2 value v  3 user value w  object-defer o  header once 2 codefields 0 ," evaluate
  s" to does> ! ;  :> 4 ;  : peek 6 >r rp @ rdrop ;  ' c to vector o" evaluate
  s\" : say postpone (.\") s\" ab\" place ; immediate  : ab say 1 . ;" evaluate
  s" : run local defer f  ['] 2* to f  3 0 do i +to v loop  5 to o  1 +to w  0 to once" evaluate
  s"   9 0 1 far !  c v f w once peek 0 1 far @ ;  t{ run -> 6 10 4 4 6 9 }t" evaluate
  s" ab" s" ab1 " prints ;
indirect-threaded exercise
direct-threaded exercise
subroutine-threaded exercise
native exercise
