\ Objects of both systems call each other, whichever package is in front.
needs oof
1 Class Cells16  Cells16 definitions  Fields Field n End-Fields  Method bump
As bump use: 1 n +! ;M
forth definitions  Cells16 Obj inner
: bump-it ( object -- n ) Cells16 { bump n @ } ;

needs neon
:class Owner  Var Held  :m put: put: Held ;m  :m bump: { \ n } get: Held bump-it -> n n ;m ;class
Owner outer  inner put: outer

needs oof
Cells16 definitions  0 Class Relay  Relay definitions
As bump use: bump: outer n ! ;M
forth definitions  Relay Obj relayed
t{ bump: outer relayed bump-it inner @ =>> 1 2 2 }t
