\ The sketch. The tube keeps nothing, so what the plain words draw outside a game's frames is noted
\ in a spare page, and PROMPT.FS draws it again for as long as the Forth waits.
\ A note is an xt, a count, and that many cells.

private
2048 constant /sketch
variable sketch-page   variable sketch-end   variable sketch-cursor
variable sketch-frame  \ Vec_Loop_Count when the noting began

: clear-sketch ( -- ) window-start sketch-end ! ;
: sketch? ( -- flag ) sketch-end @ window-start <> ;

: sketching? ( -- flag ) usual-span @ 0= ;
: start-sketching ( -- ) usual-span off  span off  Vec_Loop_Count @ sketch-frame ! ;
: stop-sketching ( -- ) quick-span usual-span ! ;

: sketch, ( x -- ) sketch-end @ sketch-page @ page!  cell sketch-end +! ;
: sketch@ ( -- x ) sketch-cursor @ sketch-page @ page@  cell sketch-cursor +! ;

: noting? ( -- flag ) \ A program that has drawn two frames of its own needs no sketch.
  Vec_Loop_Count @ sketch-frame @ - 1 u> if stop-sketching  clear-sketch then
  sketching?  sketch-end @ window-start /sketch + u< and ;

: note-call ( x1 ... xn xt n -- x1 ... xn )
  swap sketch, dup sketch,  begin ?dup while dup pick sketch, 1- repeat ;

: ?note-call ( x1 ... xn xt n -- x1 ... xn ) noting? if note-call else 2drop then ;

: this-xt ( -- xt ) this-name @ name>xt ;

: sketched ( n -- ) \ At the start of a word that takes n cells: it is part of the sketch.
  live? 0= if drop exit then
  >r  usual-span postpone literal postpone @ postpone 0= postpone if
  this-xt postpone literal  r> postpone literal  postpone ?note-call  postpone then ;
immediate

live? [if] near
label take-note   \ X is the xt, and Y the count.
  d pshu,  x pshu,  y d tfr,  ' ?note-call call,  rts,
end-code
paged [else] 0 constant take-note [then]

also assembler
: note, ( xt n -- ) # ldy,  # ldx,  take-note jsr, ;
: sketched, ( n -- ) \ SKETCHED, for machine code. It changes X and Y.
  live? 0= if drop exit then  >r usual-span ldx, eq if, this-xt r> note, then, ;
previous

: draw-sketch ( -- )
  window-start sketch-cursor !
  begin sketch-cursor @ sketch-end @ u< while
    sketch@ >r  sketch@ 0 ?do sketch@ loop  r> execute
  repeat ;
