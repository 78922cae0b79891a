\ Mean cycles of the floating-point words, called from a colon definition, over 64 pairs of
\ operands between 0.1 and 10 with all their bits in use. The words of one operand take the first.

require table.fs
needs float

64 constant rounds
create operands  rounds 2* floats allot
:noname rounds 2* 0 do i 7919 * 997 mod s>f 216.5e f/ fexp 10e f/ operands i floats + f! loop ; execute

: operand ( n -- ) ( F: -- r ) floats operands + f@ ;
: total ( xt -- ud )
  0. rounds 0 do
    i 2* 1+ operand i 2* operand  2 pick cycles d+  begin fdepth while fdrop repeat
  loop rot drop ;
: row ( xt "label" -- ) total rounds per row ;

heading Word | Cycles
:noname operands f@ ; row `f@`
:noname fdup ; row `fdup`
:noname 1.5e ; row a literal
:noname f+ ; row `f+`
:noname f- ; row `f-`
:noname f* ; row `f*`
:noname f/ ; row `f/`
:noname f< drop ; row `f<`
:noname 1000 s>f ; row `s>f`
:noname f>s drop ; row `f>s`
:noname floor ; row `floor`
:noname fsqrt ; row `fsqrt`
:noname fsin ; row `fsin`
:noname fsincos ; row `fsincos`
:noname fatan2 ; row `fatan2`
:noname fexp ; row `fexp`
:noname fln ; row `fln`
:noname f** ; row `f**`
:noname s" 3.14159e" >float drop ; row `>float` of 6 digits
:noname pad 6 represent drop 2drop ; row `represent` of 6 digits
