\ Rocks drift and comets speed up, in Neon.
needs neon
:class Rock  Var X  Var Speed
  :m start: ( x speed -- ) put: Speed  put: X ;m
  :m move: ( -- ) get: Speed +: X ;m
  :m print: ( -- ) get: X . ;m
;class
:class Comet <super Rock
  :m move: ( -- ) 1 +: Speed  move: super ;m
;class

Rock r1   Rock r2   Comet c1   Comet c2
0 1 start: r1   10 2 start: r2   20 0 start: c1   30 1 start: c2
create things  r1 , r2 , c1 , c2 ,
: fly ( -- ) things 8 bounds do i @ defer move: 2 +loop ;
: show ( -- ) things 8 bounds do i @ print: Rock 2 +loop ;
