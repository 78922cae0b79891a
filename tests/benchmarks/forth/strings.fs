\ Cycles for operations on a line of 64 characters.

require timer.fs
needs strings
8 $initialize

: line ( -- c-addr u ) s" the quick brown fox jumps over the lazy dog at 1200 hours, daily" ;
: text ( c-addr u -- s$ ) dup temporary $make ;
: found ( first length true -- ) 0= abort" no match" 2drop ;

: row ( xt "label" -- ) .cycles  2 spaces 0 parse type cr ;

:noname line text $drop ; row $make and $drop
:noname line s" daily" match found ; row match daily
:noname line s" \d+" match found ; row match \d+
:noname line s" !\S+" match found ; row match !\S+
:noname line s" q.*z" match found ; row match q.*z
:noname line text s" \d+" text $regex drop $drop $drop $drop ; row $regex \d+, with its strings
