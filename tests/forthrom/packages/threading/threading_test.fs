needs threading
: native-bail r> drop ;

indirect-threaded  include every_model.fs
direct-threaded    include every_model.fs
subroutine-threaded include every_model.fs
native             include every_model.fs

\ The lists are real: a cell for each word, naming a code field or code.
indirect-threaded  : square dup * ;  : fourth square square ;
t{ ' fourth 5 + 2@ -> ' square 3 + dup }t   t{ ' square 3 + @ -> ' fourth 3 + @ }t
t{ ' square 5 + @ dup @ swap - -> 2 }t
direct-threaded  : double dup + ;  : quad double double ;
t{ ' quad 6 + 2@ -> ' double 3 + dup }t   t{ ' double 6 + @ @ -> $3606 }t

s" see fourth" s" indirect-threaded" shows   s" see fourth" s" square" shows
: greet 0 ?do ." hi" loop ;   s" see greet" s\" (s\") hi\"" shows   s" see greet" s" (loop) $" shows

native  marker undo  indirect-threaded  undo
: plain 1+ ;   s" see plain" s" addd" shows
