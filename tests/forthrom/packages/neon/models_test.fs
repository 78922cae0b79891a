\ Classes and messages in every threading model.
needs neon  needs threading
: exercise ( -- )
  s" :class Sum 2 <indexed  Int Total  2 Array Last" evaluate
  s" :m add: { x } x +: Total  x 0 to: Last  x 1 ^elem ! ;m" evaluate
  s" :m get: get: Total 0= if 0 exit then get: Total 0 at: Last + 1 ^elem @ + ;m ;class" evaluate
  s" 2 Sum s  : run get: s 5 add: s 6 s add: Sum s defer get: ;  t{ run get: s =>> 0 23 23 }t" evaluate ;
indirect-threaded exercise
direct-threaded   : from-direct get: s ;  t{ from-direct =>> 23 }t  exercise
subroutine-threaded exercise
native : from-native get: s ;  t{ from-native =>> 23 }t  exercise
