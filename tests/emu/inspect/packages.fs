\ Something of each package's data, for the debugger to show. MAIN keeps it changing.
needs vectors  needs closures  needs strings  needs lists

: line ( slope offset -- xt ) [{: slope offset :}d slope * offset + ;] ;
: product ( xt1 xt2 -- xt3 ) [{: xt: f xt: g :}h dup f swap g * ;] ;
1 0 line constant rising   -1 12 line constant falling   rising falling product constant arc

8 $initialize   create letters 16 allot
letters 0 16 permanent $make constant title   title s" Mine Storm" $app
$dup nip 5 5 $sub constant weather
4 list: scores   300 scores list+  1200 scores list+  50 scores +list
2 create-list constant queue   7 queue list+

needs oof
2 Class Sprites  Sprites definitions
Fields  Field x  Field speed  End-Fields   Method Advance  Method Explode
As Init use: ( x speed -- ) speed ! x ! ;M
As Advance use: ( -- ) speed @ x +! ;M
0 Class Bullets  Bullets definitions
As Advance use: ( -- ) 1 speed +!  Sprites Advance ;M
forth definitions
Sprites 0 1 Obj ufo   Bullets 20 0 Obj shot   30 1 New drop
: advance-ufo ( -- ) ufo Sprites { Advance } ;
forth

needs neon
:class Ship  Point Place  Int Fuel  4 bArray Cargo
  :m burn: ( -- ) -1 +: Fuel ;m
  :m launch: ( x y -- ) put: Place  100 put: Fuel  9 1 to: Cargo ;m
;class
:class Scout <super Ship  :m burn: ( -- ) burn: super  burn: super ;m ;class
Scout hero   10 -20 launch: hero

needs oforth  oforth
Object Class new: Rock(name, mass)
Rock method: initialize ( name mass -- ) := mass := name ;
Rock virtual: points ( -- n ) @mass ;
Rock virtual: split ( -- ) @mass 2 / := mass ;
Rock Class new: Comet   Comet method: points ( -- n ) 100 ;
Rock Class new: Pebble  Pebble method: split ( -- ) ;
Rock Class new: Boulder
"Halley" 2.5 Comet new constant halley   "Ceres" 900 Boulder new constant ceres
halley points ceres points + drop   ceres split
forth

needs mcf
: storing ( -- ) to does> ! ;
: gauge ( n "name" -- ) header 3 codefields ,  storing does> @ ;
70 gauge oxygen

1.5e -0.25e   letters 4 b@v

needs vectrex
: frames ( xt -- ) begin _Wait_Recal  dup execute  advance-ufo  burn: hero again ;
: main ( -- ) 3 [{: step :}l oxygen step + to oxygen ;] frames ;
