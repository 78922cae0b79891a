\ Cycles for each stage of the seed package.
require table.fs
needs seed

variable saved-emit
internals >order
: quietly ( c-addr u -- ) 'emit @ saved-emit !  ['] drop 'emit !  evaluate  saved-emit @ 'emit ! ;
previous
: row ( c-addr u -- ) 2dup code|  ['] quietly cycles 2dup figure|  1500000. ratio| cr ;

heading Source | Cycles | Seconds
s" preforth end-program" row
s" bootstrap drop" row
s" small-forth bye" row
s" seedforth-kernel" row
s" seedforth end" row
s" grown-forth bye" row
