\ The benchmarks in figure 11 of Duff and Iverson's paper, and the cost of each kind of send.
\ Run it with: forthrex-cli forth tests/benchmarks/forth/neon.fs

include timer.fs
needs neon

2variable baseline
: .factor ( ud -- ) baseline 2@ begin dup while d2/ 2swap d2/ 2swap repeat
  drop >r 200 r> dup 0< if 1 rshift swap 2/ swap then m*/ 1 m+ d2/
  <# # # '.' hold #s #> 8 over - spaces type ;
: row ( xt c-addr u -- ) tuck type 28 swap - spaces  cycles 2dup 10 d.r .factor cr ;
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
' plain s" Standard Forth" row
' named s" Named parameters" row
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
;class
size Sieve primes
:noname by-messages: primes ; s" Standard class" row
:noname by-primitives: primes ; s" Optimized class" row

\ Each fetch is stored, so that the compiler cannot drop it.
:class Cell16  2 bytes Data  :m get: ^base w@ ;m ;class
variable sink   variable plain-cell   0 value plain-value   Cell16 object-cell   Var ready-made
: variable-fetches ( -- ) 10000 0 do plain-cell @ sink ! loop ;
cr ' variable-fetches against
:noname 10000 0 do plain-value sink ! loop ; s" Value" row
' variable-fetches s" Variable @" row
:noname 10000 0 do get: object-cell sink ! loop ; s" Get: Var" row
inlining off
:noname 10000 0 do get: object-cell sink ! loop ; s" Get: Var, not opened" row
inlining on
:noname 10000 0 do object-cell defer: get: sink ! loop ; s" Var Defer: Get:" row
:noname 10000 0 do ready-made defer: get: sink ! loop ; s" The same, a class in ROM" row

\ An empty method, call and return. A deferred send includes giving it the object.
:class Empty  :m nothing: ;m ;class
Empty e
: each ( xt c-addr u -- ) tuck type 28 swap - spaces  cycles baseline 2@ d- 1 100 m*/ 10 d.r cr ;
cr :noname 100 0 do loop ; against
:noname 100 0 do nothing: e loop ; s" Early-bound send" each
:noname 100 0 do e defer nothing: loop ; s" Deferred send" each
