\ Timing, with the clock of the Forth cartridge.

private paged
: now ( -- ud ) begin clock 2@ 2dup clock 2@ d- or while 2drop repeat ;

dialect
: bench ( i*x runnable -- j*x ms ) \ Perform a block or a word, and give the milliseconds it took.
  now 2>r run now 2r> d-  2dup 16384. d< if drop tagged else d>f box then ;
