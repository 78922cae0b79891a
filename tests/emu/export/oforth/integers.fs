\ Objects made before and during the game, tables that grow, class methods, strings and closures.
needs vectrex  needs oforth  oforth

: check ( x1 x2 -- ) <> if 1 throw then ;
Object Class new: Rock(x)   Rock Class new: Comet   Property new: Shiny   Comet is: Shiny
Rock method: initialize := x ;   Rock virtual: next @x 1 + ;   Comet method: next super next 2 * ;
Shiny method: glow 7 ;   Rock method: doesNotUnderstand drop null ;   Rock classMethod: count 2 ;
5 Rock new constant first
: adder | n | ->n #[ n + ] ;

: step | comet |
  3 Comet new ->comet   first next 6 check   comet next 8 check
  comet glow 7 check   first glow null check   comet classOf count 2 check   comet free
  "ab" "c" + "abc" check   4 3 adder perform 7 check ;
forth
: main begin _Wait_Recal step again ;
