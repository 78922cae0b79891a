\ Rocks drift and comets speed up, with Zsótér's objects.
needs oof
1 Class Rocks  Rocks definitions
Fields  Field x  Field speed  End-Fields
Method Advance
As Init use: ( x speed -- ) speed ! x ! ;M
As Advance use: ( -- ) speed @ x +! ;M
0 Class Comets  Comets definitions
As Advance use: ( -- ) 1 speed +!  Rocks Advance ;M

forth definitions
Rocks 0 1 Obj r1   10 2 Obj r2   Comets 20 0 Obj c1   30 1 Obj c2
create things  r1 , r2 , c1 , c2 ,
: fly ( -- ) things 8 bounds do i @ Rocks { Advance } 2 +loop ;
: show ( -- ) things 8 bounds do i @ Rocks { x ? } 2 +loop ;
forth
