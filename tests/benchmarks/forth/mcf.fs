\ The cycles of words with multiple code fields.
\ Run it with: forthrex-cli forth tests/benchmarks/forth/mcf.fs

include timer.fs
needs mcf

2variable baseline
: row ( xt c-addr u -- ) \ The xt does its work 100 times.
  tuck type 44 swap - spaces  cycles baseline 2@ d- 1 100 m*/ 4 d.r cr ;
:noname 100 0 do loop ; cycles baseline 2!

variable sink  variable plain  0 value v  0 user value own  lquan distant
object-defer any  ' v to vector any
header empty 2 codefields  to :> ;

:noname 100 0 do plain @ sink ! loop ; s" variable @, and storing the result" row
:noname 100 0 do v sink ! loop ; s" VALUE, the same" row
:noname 100 0 do own sink ! loop ; s" USER VALUE, the same" row
:noname 100 0 do distant sink ! loop ; s" LQUAN, the same" row
:noname 100 0 do 1 plain ! loop ; s" 1 variable !" row
:noname 100 0 do 1 to v loop ; s" 1 TO value" row
:noname 100 0 do 1 to any loop ; s" 1 TO object-defer" row
:noname 100 0 do to empty loop ; s" Empty method" row
inlining off
:noname 100 0 do to empty loop ; s" Empty method, not inlined" row
inlining on
here 0 value sized here swap - .( Bytes in a VALUE: ) . cr
