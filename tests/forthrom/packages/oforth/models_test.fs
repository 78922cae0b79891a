\ Methods, blocks and literals in every threading model.
needs threading  include support.fs

: exercise ( -- )
  s" oforth Object Class new: A(n)  A method: initialize := n ;  A virtual: get @n ;" evaluate
  s\" A method: twice self get 2 * ;  A classMethod: name \"a\" ;" evaluate
  s" : run | a | 4 A new ->a 0 3 loop: i [ #[ a twice i + + ] perform ] 0.5 + . A name . ;" evaluate
  s" run" s" 30.5 a " prints
  s\" A classMethod: name \"b\" ;  run forth" s" 30.5 b " prints ;
indirect-threaded exercise
direct-threaded exercise
subroutine-threaded exercise
native exercise
