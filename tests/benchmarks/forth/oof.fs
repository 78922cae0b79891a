\ The cycles of each operation in Zsótér's object system.
\ Run it with: forthrex-cli forth tests/benchmarks/forth/oof.fs

include timer.fs
needs oof

2variable baseline
: row ( xt c-addr u -- ) \ The xt does its work 100 times.
  tuck type 32 swap - spaces  cycles baseline 2@ d- 1 100 m*/ 4 d.r cr ;
:noname 100 0 do loop ; cycles baseline 2!

variable sink
1 Class Parent  Parent definitions
Fields  Field n  End-Fields
Method nothing  As nothing use: ;M
0 Class Child  Child definitions
Obj it  it O!

:noname 100 0 do Child nothing loop ; s" Virtual call" row
inlining off
:noname 100 0 do Parent nothing loop ; s" Static call, not inlined" row
inlining on  Child
:noname 100 0 do it { } loop ; s" object { }" row
:noname 100 0 do n @ sink ! loop ; s" Field @, and storing the result" row
