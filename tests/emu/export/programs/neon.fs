needs neon
:class Rock <super Object
  Point Place   Point Speed
  :m start: ( x y dx dy -- ) put: Speed  put: Place ;m
  :m move: ( -- ) get: Speed +: Place ;m
  :m print: ( -- ) print: Place ;m
;class
:class Comet <super Rock  :m move: ( -- ) move: super  move: super ;m ;class
:class Swarm <super List vectored ;class
Rock boulder   10 20 1 -2 start: boulder
Comet halley   0 0 5 5 start: halley
4 Swarm sky   boulder add: sky   halley add: sky
: main
  move: boulder print: boulder  halley defer move: print: halley  move: sky print: sky
  heap> Comet { c }  1 1 2 2 start: c  move: c  print: c  c dispose
  [: 9 at: sky ;] catch . ;
