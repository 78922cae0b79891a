needs closures  needs threading

create file-name 20 allot
: in-each-model ( "file" -- )
  parse-name dup >r file-name swap move  file-name r> {: name u :}
  ['] native ['] indirect-threaded ['] direct-threaded ['] subroutine-threaded
  4 0 do s" marker undo" evaluate  execute  name u included  s" undo" evaluate loop ;

in-each-model cells.fs
in-each-model man-or-boy.fs
needs float
in-each-model floats.fs

\ A closure of each model calls one of the next.
indirect-threaded    : a [{: xt: f :}h f 1+ ;] ;
direct-threaded      : b [{: xt: f :}h f 2* ;] ;
subroutine-threaded  : c [{: xt: f :}h f 3 + ;] ;
native               : d [{: xt: f :}h f negate ;] ;
t{ 1 ' noop a b c d a execute -> -6 }t
