\ Cycles for operations on a line of 64 characters.

require table.fs
needs strings
8 $initialize

: line ( -- c-addr u ) s" the quick brown fox jumps over the lazy dog at 1200 hours, daily" ;
: text ( c-addr u -- s$ ) dup temporary $make ;
: found ( first length true -- ) 0= abort" no match" 2drop ;

: row ( xt "label" -- ) cycles row ;

heading Operation | Cycles
:noname line text $drop ; row `$make` and `$drop`
:noname line s" daily" match found ; row `match` of `daily`, the last word
:noname line s" \d+" match found ; row `match` of `\d+`, 47 characters in
:noname line s" !\S+" match found ; row `match` of `!\S+`
:noname line s" q.*z" match found ; row `match` of `q.*z`, which backs up 27 characters
:noname line text s" \d+" text $regex drop $drop $drop $drop ; row `$regex` of `\d+`, with making and dropping its strings
