\ RELAY ( n -- 2n+12 ) passes a number through an object of each system, each calling the one before.
needs mcf
0 value held
: through-mcf ( n -- n+1 ) to held  1 +to held  held ;

needs neon
:class Doubler  Var Last  :m pass: ( n -- n' ) through-mcf 2* put: Last  get: Last ;m ;class
Doubler neon-object

needs oof
1 Class Adders  Adders definitions  Fields Field amount End-Fields  Method Pass
As Init use: amount ! ;M
As Pass use: ( n -- n' ) pass: neon-object amount @ + ;M
forth definitions  Adders 4 Obj oof-object
: through-oof ( n -- n' ) oof-object Adders { Pass } ;
forth

needs oforth  oforth
Object Class new: Link(extra)
Link method: initialize := extra ;
Link method: carry ( n -- n' ) tagged> through-oof >tagged @extra + ;
6 Link new constant oforth-object
forth
: relay ( n -- n' ) >tagged oforth-object carry tagged> ;
