marker unload  needs lists

: items ( list -- x1 ... xn ) ['] noop traverse-list ;
: count-up ( list n -- ) 0 ?do i over list+ loop drop ;

2 list: a
t{ a /list  1 a list+ 0 a +list 3 -1 a >list 2 -2 a >list a items -> 0 0 1 2 3 }t
t{ -4 a list@ 9 -1 a list! 3 a list@ -> 0 9 }t
t{ 2 0 a ?list 2 -2 a ?list 2 3 a ?list 2 4 a ?list 0 -5 a ?list -> 2 2 -1 -1 -1 }t
t{ a a concat 9 a #list 7 a #list a /list -> 2 0 8 }t
t{ a -list a list- -2 a list> 1 a list> a items -> 0 9 1 2 1 9 0 2 }t
s" a .list" s" < 1 9 0 2 > " prints

\ Bad input changes nothing.
s" 4 a list@" -11 throws     s" -5 a list@" -11 throws     s" 0 4 a list!" -11 throws
s" 0 5 a >list" -11 throws   s" 0 -6 a >list" -11 throws   s" 4 a list>" -11 throws
s" $8000 a list@" -11 throws
t{ a items -> 1 9 0 2 }t
a free-list
s" a list-" -11 throws   s" a -list" -11 throws   s" 0 a list>" -11 throws
t{ 5 a list+ a items -> 5 }t
s" -1 create-list" -24 throws   s" 16000 create-list" -59 throws   s" 32767 create-list" -59 throws
s" -1 list: b" -24 throws       s" 16000 list: b" -8 throws        s" b" -13 throws
0 create-list constant gone   gone free-list
s" gone free-list" -9 throws    s" 1 gone list+" -9 throws

\ A full heap leaves the list whole, and all of its memory comes back.
unused constant room
0 create-list constant big
: in-order? true big /list 0 do i big list@ i = and loop ;
t{ big 30000 ' count-up catch nip nip  big /list 4000 >  in-order? -> -59 true true }t
s" big big concat" -59 throws
big free-list
t{ room unused - 1000 < -> true }t

\ A MARKER frees what a named list took from the heap.
marker forget-list  0 list: grown  grown 2000 count-up  forget-list
t{ room unused - 1000 < -> true }t

\ No allocation while a named list has room, even when it wraps round.
3 list: queue
: churn 50 0 do i queue list+ queue /list 3 = if queue -list drop then loop ;
t{ unused churn unused = queue items -> true 48 49 }t

unload  needs lists
1 list: fresh
t{ 1 fresh list+ 2 fresh list+ fresh list- fresh free-list fresh /list -> 2 0 }t
