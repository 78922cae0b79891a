\ Cycles for each element of a list of 200, with the loop that drives the operation.

require table.fs
needs lists

200 constant rounds
rounds list: roomy   0 create-list constant growing

: row ( xt "label" -- ) cycles rounds per row ;

heading Operation | Cycles for each element
:noname rounds 0 do i roomy list+ loop ; row `list+` with room
:noname rounds 0 do i growing list+ loop ; row `list+` from no room
:noname rounds 0 do i roomy list@ drop loop ; row `list@`
:noname 0 roomy foreach i + next drop ; row `foreach i + next`
:noname 0 roomy ['] + traverse-list drop ; row `traverse-list` with +
:noname -1 0 roomy ?list drop ; row `?list`, for each element passed
:noname rounds 0 do roomy -list drop loop ; row `-list`
:noname rounds 0 do i roomy +list loop ; row `+list` with room
:noname rounds 0 do roomy list- drop loop ; row `list-`
