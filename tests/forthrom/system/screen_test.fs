\ The vector screen's terminal shows the last lines, however much came since it was last drawn.
internals >order
: row ( n -- c-addr u ) /row * screen +  0 begin 2dup + c@ $80 <> while 1+ repeat ;
: show ( c-addr u -- ) bounds ?do i c@ screen-emit loop ;

clear-screen  s\" ab\nc\n" show lay-out
4 row s" AB" same-text   5 row s" C " same-text   6 row s" _ " same-text
s" de" show lay-out      6 row s" DE_" same-text

: flood ( -- ) 130 0 do s\" \nx" show loop ;
flood lay-out   0 row s" X " same-text   6 row s" X_" same-text
