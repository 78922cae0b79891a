\ The time of day. The cartridge's clock counts milliseconds from power-on, which is taken to be
\ midnight at the start of the year 2000. It goes round after 49 days.

private
: clock@ ( -- ud ) begin clock 2@ 2dup clock 2@ d= 0= while 2drop repeat ;

public
: time&date ( -- second minute hour day month year ) \ The time by the console's own clock.
  clock@ d2/ $7fff and 1 500 m*/ 3600 um/mod >r  60 u/mod  r> 24 u/mod
  dup 31 < if 1+ 1 else 30 - 2 then  2000 ;
