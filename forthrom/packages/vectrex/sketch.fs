\ The sketch. The tube keeps nothing, so what the plain words draw outside a game's frames is noted
\ in a spare page, and PROMPT.FS draws it again for as long as the Forth waits.
\ A note is an xt, a count, and that many cells.

private
exportable table probe end-table paged
probe paged? constant live?   \ false in an exported game

2048 constant /sketch
variable sketch-page   variable sketch-end   variable sketch-cursor
variable sketching     \ is drawing being noted?
variable sketch-frame  \ Vec_Loop_Count when that began

: clear-sketch ( -- ) window-start sketch-end ! ;
: sketch? ( -- flag ) sketch-end @ window-start <> ;
: start-sketching ( -- ) sketching on  Vec_Loop_Count @ sketch-frame ! ;

: sketch, ( x -- ) sketch-end @ sketch-page @ page!  cell sketch-end +! ;
: sketch@ ( -- x ) sketch-cursor @ sketch-page @ page@  cell sketch-cursor +! ;

: noting? ( -- flag ) \ A program that has drawn two frames of its own needs no sketch.
  Vec_Loop_Count @ sketch-frame @ - 1 u> if sketching off  clear-sketch then
  sketching @  sketch-end @ window-start /sketch + u< and ;

: note-call ( x1 ... xn xt n -- x1 ... xn )
  swap sketch, dup sketch,  begin ?dup while dup pick sketch, 1- repeat ;

: ?note-call ( x1 ... xn xt n -- x1 ... xn ) noting? if note-call else 2drop then ;

: sketched ( n -- ) \ At the start of a word that takes n cells: it is part of the sketch.
  live? 0= if drop exit then
  >r  sketching postpone literal postpone @ postpone if
  this-name @ name>xt postpone literal  r> postpone literal  postpone ?note-call  postpone then ;
immediate

: draw-sketch ( -- )
  window-start sketch-cursor !
  begin sketch-cursor @ sketch-end @ u< while
    sketch@ >r  sketch@ 0 ?do sketch@ loop  r> execute
  repeat ;
