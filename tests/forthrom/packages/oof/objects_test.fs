\ Classes, binding, fields and the active object.
needs oof

Objects definitions
3 Class Shapes  Shapes definitions
Method area  Method grow  Method label
Fields  Field width  End-Fields
: report ( -- n ) area 1000 + ;
As Init use: ( width -- ) width ! ;M
As grow use: ( n -- ) width +! ;M

0 Class Squares  Squares definitions
As area use: width @ dup * ;M

1 Class Boxes  Boxes definitions
Fields  Field height  End-Fields
Method faces
As Init use: ( width height -- ) height !  Shapes Init ;M
As area use: Squares area Boxes faces * ;M
As faces use: 6 ;M

Shapes definitions
Squares 3 Obj tile   Boxes 2 5 Obj crate
: area-of ( shape -- n ) { area } ;
t{ tile area-of crate area-of -> 9 24 }t
t{ crate { 1 grow report } -> 1054 }t
t{ crate @ crate cell+ @ crate cell - @ -> 3 5 Boxes VMTof }t
t{ Shapes SizeOf @ Squares SizeOf @ Boxes SizeOf @ -> 2 2 4 }t
t{ As Init As area As label -> 0 1 3 }t
: sizes Squares [Size] @ Boxes [Size] @ [VMT] ;
t{ sizes -> 2 4 Boxes VMTof }t

\ A class searches its ancestors, for every word that searches, but not its children or siblings.
Boxes  t{ crate { ' report execute  s" grow" find-name 0<> } -> 1054 -1 }t
Shapes s" height" -13 throws
forth s" area" -13 throws
Shapes
t{ context @ current @ = -> -1 }t
Squares  t{ context @ current @ = -> 0 }t
: anything ;  t{ context @ current @ = -> -1 }t
Squares current @ context !  t{ context @ -> get-current }t

\ A body or a name that comes late reaches the classes that inherit it, and no others.
Squares Boxes definitions
: inherited-label Shapes label ;
: first-grow Shapes grow ;
Shapes definitions
As label use: 77 ;M
As area use: 0 ;M
As grow use: 2* width +! ;M
t{ crate { label area Squares Boxes inherited-label } -> 77 54 77 }t
t{ crate { 1 first-grow width @  1 grow width @ } -> 4 6 }t

\ A MARKER takes back bodies and sizes.
marker undo
As label use: 88 ;M   Shapes 20 End-Fields
t{ tile { label } -> 88 }t
undo
t{ tile { label } Shapes SizeOf @ -> 77 2 }t

\ The active object.
: nest tile { O@ crate { O@ } O@ } ;
t{ 0 O! nest O@ -> tile crate tile 0 }t
: saved O>R crate O! 2 ^ crate -^ R>O ;
t{ saved O@ -> crate 2 + 0 0 }t
: summed 0 3 0 do tile { width @ i * + } loop ;
t{ summed -> 9 }t
: boom crate { 5 throw } ;
t{ tile { ' boom catch O@ } -> 5 tile }t
tile {
  s" crate { 5 throw }" 5 throws
  t{ O@ -> tile }t
}
t{ O@ -> 0 }t

\ The heap, other memory, and a defining word of the user's.
: new-box 1 1 Squares Boxes New ;
t{ new-box dup area-of swap Dispose -> 6 }t
t{ 4 Squares New dup area-of swap Dispose -> 16 }t
t{ 7 pad Squares VMTof Construct area-of -> 49 }t
: named-shape VMTof create , here SizeOf @ allot { Init } does> cell+ ;
5 Squares named-shape slab
t{ slab area-of -> 25 }t

\ Operators of a class's own, and a method that recurses.
: + ( shape n -- shape ) swap { grow O@ } ;
t{ slab 1 + area-of -> 49 }t
Objects definitions  100 Class Wide  Wide definitions
: names 99 0 do s" Method filler" evaluate loop ;  names  Method last
As last use: dup if dup 1- last + then ;M
Obj far-slot
t{ far-slot { 10 last } As last -> 55 100 }t

\ Every vocabulary searches its ancestors, and a class is found from anywhere.
only forth definitions
vocabulary outer  outer definitions  : in-outer 1 ;
vocabulary inner  inner definitions  : in-inner in-outer 1+ ;
0 Class Top  Top definitions  0 Class Below  forth definitions
t{ outer inner in-inner in-outer forth -> 2 1 }t
s" in-outer" -13 throws
t{ ' Below 0<> -> true }t   s" see Below" s" a child of Top" shows
