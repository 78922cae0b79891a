\ The cycles of each operation in Zsótér's object system.

require table.fs
needs oof

2variable baseline
: row ( xt "label" -- ) cycles baseline 2@ d- 100 per row ;   \ the xt does its work 100 times
:noname 100 0 do loop ; cycles baseline 2!

variable sink
1 Class Parent  Parent definitions
Fields  Field n  End-Fields
Method nothing  As nothing use: ;M
0 Class Child  Child definitions
Obj it  it O!

heading Operation | Cycles
:noname 100 0 do Child nothing loop ; row Virtual call
inlining off
:noname 100 0 do Parent nothing loop ; row Static call, not inlined
inlining on  Child
:noname 100 0 do it { } loop ; row object { }
:noname 100 0 do n @ sink ! loop ; row Field @, and storing the result
