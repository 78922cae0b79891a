\ The benchmark of section 5.3 of Bensusan's "Method dispatch in Oforth", in 6809 cycles.

require table.fs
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

: row ( block "label ; the paper's factor" -- )
  per-turn >r row+  r@ number|  r> empty - dup number|  0 direct 0 ratio|  end-row ;

heading Loop and receiver | Cycles | Less `em` | Factor | Paper's factor
em row `em`: an empty loop ; 0.00
fc row `fc`: a function ; 1.00
mf row `mf`: a literal `Float`, so a direct call ; 1.00
mb row `mb`: an object, through the MVT ; 2.00
mi row `mi`: an `Integer`, through the MVT ; 3.00
ca row `ca`: a literal class, so a direct call ; 1.02
cm row `cm`: a class in a local, so a search ; 6.03

\ The loops above hide part of the cost of pushing the receiver. This one does not.
: alone ( x -- ) 100 0 do dup m loop drop ;
: bare ( x -- ) 100 0 do loop drop ;
oforth B new forth  dup m
cr .( On its own, an MVT send of an empty method takes ) dup ' alone cycles rot ' bare cycles d- 100 um/mod nip .
.( cycles, with the `DUP` of its receiver and the return.) cr
