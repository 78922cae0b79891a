\ Cycles for each stage of the seed package.
include timer.fs
needs seed

variable saved-emit
internals >order
: quietly ( c-addr u -- ) 'emit @ saved-emit !  ['] drop 'emit !  evaluate  saved-emit @ 'emit ! ;
previous
: row ( c-addr u -- ) 2dup ['] quietly .cycles 2 spaces type cr ;

s" preforth end-program" row
s" bootstrap drop" row
s" small-forth bye" row
s" seedforth-kernel" row
s" seedforth end" row
s" grown-forth bye" row
