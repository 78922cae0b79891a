\ The microbenchmarks of section 6 of "Closures - the Forth way": the cycles for each round of a
\ loop, less those of the loop itself.

require table.fs
needs closures

100 constant rounds

: empty-loop ( -- ) rounds 0 do loop ;
' empty-loop cycles 2constant overhead

: row ( i*x xt "label ; the paper's cells" -- ) cycles overhead d- rounds per  row+ 2swap figure| end-row ;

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

heading Each round | 6809 cycles | Paper: cycles | Paper: instructions
' make-local row create closure local ; 21.0 | 99.0
' make-dictionary row create closure dictionary ; 62.9 | 183.5
' make-heap row create closure heap ; 113.6 | 459.0
' make-does row create does ; 735.1 | 2464.7
' make-noname row create :noname ; 5115.4 | 15159.5
' make-stack row create stack ; 8.0 | 14.0

: run ( xt -- ) {: xt :}  1 0 rounds 0 do xt execute loop 2drop ;

:noname 1 [{: x :}l x + ;] run ; row run closure 1 cell ; 7.0 | 43.0
:noname 1 2 3 [{: x y z :}l x + ;] run ; row run closure 3 cells ; 21.3 | 85.0
1 by-does latestxt ' run row run does ; 6.0 | 38.0
1 by-noname ' run row run :noname ; 6.2 | 27.0
[: over + ;] ' run row run stack ; 7.1 | 33.0
