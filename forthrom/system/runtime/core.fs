\ Small words that the compiler mostly inlines.

public
-1 constant true ( -- flag ) \ A cell with every bit set.
0 constant false ( -- flag ) \ Zero.
32 constant bl ( -- char ) \ The space character.
2 constant cell ( -- n ) \ The bytes in a cell.

: chars ( n1 -- n2 ) \ The bytes in n1 characters, which is n1.
  ;
: aligned ( addr -- a-addr ) \ The address itself: the 6809 needs no alignment.
  ;
: align ( -- ) \ Nothing: the 6809 needs no alignment.
  ;

: <= ( n1 n2 -- flag ) \ Is n1 at most n2?
  > 0= ;
: >= ( n1 n2 -- flag ) \ Is n1 at least n2?
  < 0= ;
: u<= ( u1 u2 -- flag ) \ Is u1 at most u2, unsigned?
  u> 0= ;
: u>= ( u1 u2 -- flag ) \ Is u1 at least u2, unsigned?
  u< 0= ;
: 0<= ( n -- flag ) \ Is it zero or negative?
  0> 0= ;
: 0>= ( n -- flag ) \ Is it zero or positive?
  0< 0= ;
: umin ( u1 u2 -- u3 ) \ The lesser, unsigned.
  2dup u> if swap then drop ;
: umax ( u1 u2 -- u3 ) \ The greater, unsigned.
  2dup u< if swap then drop ;

: bounds ( addr u -- end addr ) \ The arguments of a DO loop over u bytes.
  over + swap ;
: erase ( addr u -- ) \ Store zero in u bytes.
  0 fill ;

: decimal ( -- ) \ Read and show numbers in base ten.
  10 base ! ;
: hex ( -- ) \ Read and show numbers in base sixteen.
  16 base ! ;

: cr ( -- ) \ Start a new line.
  10 emit ;
: space ( -- ) \ Show a space.
  bl emit ;
: spaces ( n -- ) \ Show n spaces.
  0 max 0 ?do space loop ;

private
variable mp0   \ MP when the methods stack is empty
variable 'pause   ' noop 'pause !

public
: pause ( -- ) \ Let the other tasks run, if there are any.
  'pause perform ;

private
\ Those that the compiler itself uses are in a page, so the run-time has its own.
: ?throw ( x n -- ) swap 0<> and throw ;
