\ Methods and calls in every threading model.
needs oof  needs threading

: exercise ( -- )
  s" forth definitions 1 Class Base Base definitions Fields Field n End-Fields Method twice" evaluate
  s" As Init use: n ! ;M  As twice use: n @ 2* ;M" evaluate
  s" 0 Class Child Child definitions As twice use: Base twice 1+ ;M" evaluate
  s" 4 Child Obj it  : run 0 3 0 do it { twice i + + } loop ;  t{ run O@ -> 30 0 }t" evaluate ;
indirect-threaded exercise
direct-threaded exercise
subroutine-threaded exercise
native  : again-native run ;  t{ again-native -> 30 }t
