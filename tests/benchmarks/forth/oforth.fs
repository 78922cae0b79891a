\ The benchmark of section 5.3 of Bensusan's "Method dispatch in Oforth", in 6809 cycles.
\ Run it with: forthrex-cli forth tests/benchmarks/forth/oforth.fs

include timer.fs
needs oforth
inlining off   \ or the empty function would cost nothing

oforth
: f ;
Object virtual: m ;   Float method: m ;
Object Class new: A   A method: m ;   A classMethod: m ;
A Class new: B

\ Each gives a block that takes the number of turns.
: em #[ loop: i [ ] ] ;
: fc #[ loop: i [ f ] ] ;
: mf #[ loop: i [ 5.0 m ] ] ;
: mb #[ | b | B new ->b  loop: i [ b m ] ] ;
: mi #[ | j | 10 ->j  loop: i [ j m ] ] ;
: ca #[ loop: i [ A m ] ] ;
: cm #[ | cl | A ->cl  loop: i [ cl m ] ] ;
: turns perform ;
forth

: time ( block n -- ud ) >tagged swap ['] turns cycles ;

: per-turn ( block -- n ) \ The first run fills the MVT; the difference leaves out the set-up.
  dup 1 time 2drop  dup 1100 time rot 100 time d-  500 m+ 1000 um/mod nip ;

em per-turn constant empty
fc per-turn empty - constant direct

: row ( block "name" -- )
  parse-name type  per-turn dup 8 .r  empty - dup 8 .r
  100 direct */ 0 <# # # '.' hold #s #> 8 over - spaces type cr ;

.(      Total   Calls  /direct) cr
em row em   fc row fc   mf row mf   mb row mb   mi row mi   ca row ca   cm row cm

\ The loops above hide part of the cost of pushing the receiver. This one does not.
: alone ( x -- ) 100 0 do dup m loop drop ;
: bare ( x -- ) 100 0 do loop drop ;
oforth B new forth  dup m
.( An MVT send, with DUP: ) dup ' alone cycles rot ' bare cycles d- 100 um/mod nip . cr
