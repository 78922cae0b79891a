needs cartridge
create scores 100 , 200 , 300 ,   create copy 124 allot
: blank-copy ( -- ) copy 124 erase ;

t{ scores 6 load-data  scores @ -> false 100 }t
t{ scores 6 save-data -> true }t
t{ blank-copy  copy 6 load-data  copy 6 scores 6 compare -> true 0 }t

\ A game that has grown keeps its defaults for the new part, and one that has shrunk is not overrun.
t{ 9 copy 6 + !  copy 8 load-data  copy 4 + @  copy 6 + @ -> true 300 9 }t
t{ blank-copy  copy 2 load-data  copy 2@ -> true 0 100 }t

t{ copy 124 5 fill  copy /saved save-data  blank-copy  copy 124 load-data  copy 123 + c@ -> true true 5 }t
s" copy 125 save-data" -24 throws
t{ scores 0 save-data  scores 6 load-data  scores @ -> true true 100 }t
