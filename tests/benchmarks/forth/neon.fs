\ The benchmarks in figure 11 of Duff and Iverson's paper, and the cost of each kind of send.

require table.fs
needs neon

2variable baseline
: row ( xt "label ; the paper's factor" -- ) cycles  row+ 2swap 2dup figure| baseline 2@ ratio| end-row ;
: against ( xt -- ) cycles baseline 2! ;
: all-found ( n -- ) 1899 <> abort" the sieve is wrong" ;

8190 constant size

marker sieves
size buffer: flags
: plain ( -- )
  flags size 1 fill  0 size 0 do
    flags i + c@ if
      i 2* 3 + dup i + begin dup size < while 0 over flags + c! over + repeat 2drop 1+
    then
  loop all-found ;
: named { \ prime multiple -- }
  flags size 1 fill  0 size 0 do
    flags i + c@ if
      i 2* 3 + dup -> prime i + -> multiple
      begin multiple size < while 0 multiple flags + c! prime ++> multiple repeat 1+
    then
  loop all-found ;
' plain against
heading Sieve of 8,190 flags | Cycles | Factor | Paper's factor
' plain row Standard Forth ; 1.00
' named row Named parameters ; 1.03
sieves

:class Sieve <super bArray
  :m by-messages: { \ prime multiple -- }
    1 fill: self  0 size 0 do
      i at: self if
        i 2* 3 + dup -> prime i + -> multiple
        begin multiple size < while 0 multiple to: self prime ++> multiple repeat 1+
      then
    loop all-found ;m
  :m by-primitives: { \ prime multiple -- }
    1 fill: self  0 size 0 do
      i at1 if
        i 2* 3 + dup -> prime i + -> multiple
        begin multiple size < while 0 multiple to1 prime ++> multiple repeat 1+
      then
    loop all-found ;m
  range-checks off
  :m unchecked: { \ prime multiple -- }
    1 fill: self  0 size 0 do
      i at1 if
        i 2* 3 + dup -> prime i + -> multiple
        begin multiple size < while 0 multiple to1 prime ++> multiple repeat 1+
      then
    loop all-found ;m
  range-checks on
;class
size Sieve primes
:noname by-messages: primes ; row Standard class ; 1.31
:noname by-primitives: primes ; row Optimized class ; 0.92
:noname unchecked: primes ; row Optimized class, with `RANGE-CHECKS OFF` ; 0.92

\ Each fetch is stored, so that the compiler cannot drop it.
:class Cell16  2 bytes Data  :m get: ^base w@ ;m ;class
variable sink   variable plain-cell   0 value plain-value   Cell16 object-cell   Var ready-made
: variable-fetches ( -- ) 10000 0 do plain-cell @ sink ! loop ;
' variable-fetches against
heading 10,000 fetches, each stored | Cycles | Factor | Paper's factor
:noname 10000 0 do plain-value sink ! loop ; row Value ; 0.88
' variable-fetches row Variable @ ; 1.00
:noname 10000 0 do get: object-cell sink ! loop ; row Get: Var ; 1.45
inlining off
:noname 10000 0 do get: object-cell sink ! loop ; row Get: Var, with `INLINING OFF` ; 1.45
inlining on
:noname 10000 0 do object-cell defer: get: sink ! loop ; row Var Defer: Get: ; 12.42

\ A deferred send includes giving it the object.
:class Empty  :m nothing: ;m ;class
:class Row  2 <indexed  :m nothing: ;m ;class
Empty e   3 Row indexed
: each ( xt "label" -- ) cycles baseline 2@ d- 100 per  0 parse label| figure| cr ;
:noname 100 0 do loop ; against
heading A send, call and return | Cycles
:noname 100 0 do nothing: e loop ; each Early-bound, of an empty method
:noname 100 0 do e defer nothing: loop ; each Deferred, of an empty method
:noname 100 0 do indexed defer nothing: loop ; each The same, to an indexed object
:noname 100 0 do ready-made defer clear: loop ; each Deferred, of `clear:` to a `Var`, whose class is in paged ROM
