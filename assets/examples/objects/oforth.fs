\ Rocks drift and comets speed up, in Oforth.
needs oforth  oforth
Object Class new: Rock(x, speed)
Rock method: initialize ( x speed -- ) := speed := x ;
Rock method: drift ( -- ) @x @speed + := x ;
Rock virtual: advance ( -- ) self drift ;
Rock method: . ( -- ) @x . ;
Rock Class new: Comet
Comet method: advance ( -- ) @speed 1 + := speed  self drift ;

4 Array newSize constant things
1  0 1 Rock new things put    2 10 2 Rock new things put
3 20 0 Comet new things put   4 30 1 Comet new things put
: fly ( -- ) #advance things apply ;
: show ( -- ) #. things apply ;
forth
