needs closures  needs threading

marker undo  native               include cells.fs  undo
marker undo  indirect-threaded    include cells.fs  undo
marker undo  direct-threaded      include cells.fs  undo
marker undo  subroutine-threaded  include cells.fs  undo

\ A closure of each model calls one of the next.
indirect-threaded    : a [{: xt: f :}h f 1+ ;] ;
direct-threaded      : b [{: xt: f :}h f 2* ;] ;
subroutine-threaded  : c [{: xt: f :}h f 3 + ;] ;
native               : d [{: xt: f :}h f negate ;] ;
t{ 1 ' noop a b c d a execute -> -6 }t
