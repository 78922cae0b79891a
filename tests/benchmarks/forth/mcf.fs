\ The cycles of words with multiple code fields.

require table.fs
needs mcf

2variable baseline
: row ( xt "label" -- ) cycles baseline 2@ d- 100 per row ;   \ the xt does its work 100 times
:noname 100 0 do loop ; cycles baseline 2!

variable sink  variable plain  0 value v  0 user value own  lquan distant
object-defer any  ' v to vector any
header empty 2 codefields  to :> ;

heading Operation | Cycles
:noname 100 0 do plain @ sink ! loop ; row variable @, and storing the result
:noname 100 0 do v sink ! loop ; row VALUE, the same
:noname 100 0 do own sink ! loop ; row USER VALUE, the same
:noname 100 0 do distant sink ! loop ; row LQUAN, the same
:noname 100 0 do 1 plain ! loop ; row 1 variable !
:noname 100 0 do 1 to v loop ; row 1 TO value
:noname 100 0 do 1 to any loop ; row 1 TO object-defer
:noname 100 0 do to empty loop ; row Empty method
inlining off
:noname 100 0 do to empty loop ; row Empty method, not inlined
inlining on
cr .( A `VALUE` takes ) here 0 value sized here swap - . .( bytes: its entry and table, its code fields, and its cell.) cr
