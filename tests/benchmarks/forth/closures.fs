\ The microbenchmarks of section 6 of "Closures - the Forth way": the cycles for each round of a
\ loop, less those of the loop itself.

require timer.fs
needs closures

100 constant rounds

: empty-loop ( -- ) rounds 0 do loop ;
' empty-loop cycles 2constant overhead

: row ( i*x xt "label" -- ) cycles overhead d- rounds um/mod nip 6 .r  2 spaces 0 parse type cr ;

internals >order
: create-nameless ( -- ) nameless dup latest ! create-word ;
previous

: make-local ( -- ) rounds 0 do i [{: x :}l x + ;] drop loop ;
: make-dictionary ( -- ) rounds 0 do i [{: x :}d x + ;] drop loop ;
: make-heap ( -- ) rounds 0 do i [{: x :}h x + ;] >addr free throw loop ;
: by-does ( x -- ) create-nameless , [: @ + ;] set-does> ;
: make-does ( -- ) rounds 0 do i by-does loop ;
: by-noname ( x -- xt ) {: x :} :noname ]] x + ; [[ ;
: make-noname ( -- ) rounds 0 do i by-noname drop loop ;

\ The optimiser would leave out a number that is only dropped, so this one keeps the last.
: make-stack ( -- ) 0 rounds 0 do drop [: over + ;] loop drop ;

' make-local row create closure local
' make-dictionary row create closure dictionary
' make-heap row create closure heap
' make-does row create does
' make-noname row create :noname
' make-stack row create stack

: run ( xt -- ) {: xt :}  1 0 rounds 0 do xt execute loop 2drop ;

:noname 1 [{: x :}l x + ;] run ; row run closure 1 cell
:noname 1 2 3 [{: x y z :}l x + ;] run ; row run closure 3 cells
1 by-does latestxt ' run row run does
1 by-noname ' run row run :noname
[: over + ;] ' run row run stack
