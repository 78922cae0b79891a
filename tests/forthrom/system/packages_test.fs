\ NEEDS acts as if the package's source stood there.
: scr 1 ;
marker undo
needs blocks      t{ scr 1 = -> false }t
: scr 2 ;         t{ scr -> 2 }t
t{ here needs blocks here = scr 2 = -> true false }t
only forth        t{ [defined] thru -> true }t
undo              t{ scr [defined] thru -> 1 false }t
needs blocks      t{ 1 block c@ -> bl }t

: gone ;  needs tasks  forget gone
t{ [defined] task  pause -> false }t
