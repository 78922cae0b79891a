\ Saving the model, and changing the real stacks until they fit a saved one, which is then a shape.

private
: saved ( state field -- addr ) model - + ;

: save-into ( state -- )
  model over /model-head move  frame-cell @ swap /model-head + cells-size move ;
: restore ( state -- )
  dup model /model-head move  /model-head + frame-cell @ cells-size move  flags-at off ;

: heap-full ( -- ) heap-top @ last-edge @ u> too-intricate ?throw ;
: heap-bytes ( u -- addr ) heap-top @ swap heap-top +! heap-full ;
: save-state ( -- state ) cells-size /model-head + heap-bytes dup save-into ;

: renumber ( n addr -- ) dup @ data-slot? if +! else 2drop then ;

\ Paths may have stacks of different depths, so models are compared from the top down.
: normalise ( -- ) \ Number the slots so that the top cell, less any operands, has a fixed home.
  slot-origin 2 - tos operand-bytes @ - data-home - ?dup 0= if exit then
  dup base-slot +!  dup u-slot +!
  copies begin 2dup renumber  cell+ dup half-of-x u> until drop
  frame-cell @ begin dup tos u> 0= while 2dup renumber 4 + repeat 2drop ;

: deepen-to ( top frame -- )
  begin dup frame-cell @ u< while deepen-frame repeat drop
  operand-bytes @ + begin dup tos u> while deepen repeat drop ;

: in-shape ( field -- x ) shape @ swap saved @ ;
: aim-at ( shape -- ) shape !  top-cell in-shape frame-cell in-shape deepen-to  normalise ;

: goal ( cell -- offset source ) \ Where the shape has it.
  dup data-cells u< if dup frame-cell @ - frame-cell in-shape + dup data-cells u<
  else dup tos - operand-bytes @ + top-cell in-shape + dup data-cells u< 0= then
  if nip frame-cell in-shape - shape @ + /model-head + 2@ else drop 0 swap home then ;

: put ( cell offset source -- ) \ A goal that is not a place is one that every path has met already.
  dup own-place? 0= if drop 2drop exit then
  >r 2dup negate swap >offset +!  over r> place  swap >offset +! ;

: each-cell ( xt -- ) \ Run xt ( cell -- ) on each but the operands, the deepest of each stack first.
  >r data-cells begin dup frame-cell @ u> while 4 - dup r@ execute repeat drop
  data-cells begin dup tos operand-bytes @ - u> 0= while dup r@ execute 4 + repeat drop rdrop ;

: put-in-memory ( cell -- ) dup goal dup register? if drop 2drop else put then ;
: put-in-register ( cell -- ) dup goal dup register? if put else drop 2drop then ;

: load-copy ( r -- ) \ Only a loop's shape asks for copies.
  dup copy in-shape dup if over holds? 0= then 0= if drop exit then
  0 over copy in-shape push-cell  tos swap view  pop-cell ;

\ A loop that only drops cells must still touch the stack, to meet the guard at its bottom.
: raise-u ( slot -- )
  dup u-slot @ >  last-target @ dp @ = and  swap move-u  if 0 via-u op-tst indexed, then ;

: conform ( shape -- ) \ Lay down the moves that make the stacks fit.
  dup usual-form = if drop flush exit then
  aim-at  u-still @  u-slot in-shape u-slot @ = u-still !
  ['] put-in-memory each-cell  ['] put-in-register each-cell
  in-d load-copy  in-x load-copy  in-y load-copy
  u-slot in-shape raise-u  pushed in-shape move-s  u-still ! ;

: approach-register ( cell -- ) \ Unless one of the operands is there.
  dup goal dup register? 0= if drop 2drop exit then
  2 pick @ over holds? if put exit then
  tos @ over holds?  nos @ 2 pick holds? or
  shape @ usual-form = 0= if if drop 2drop else put then exit then
  3 pick at-home? or if 2drop send-home else put then ;

\ Most moves change the flags, so they are best made before the test of a conditional branch.
: approach ( shape -- ) \ Come near a shape with the cells that lie under two operands.
  8 operand-bytes !  aim-at
  ['] put-in-memory each-cell  ['] approach-register each-cell  operand-bytes off ;

: settled? ( cell -- flag ) dup at-home? swap @ no-value = or ;

: nearly-usual? ( -- flag )
  1 need  tos at-home?  tos in-d? tos >offset @ 0= and or
  frame-cell @ begin dup tos u< while tuck settled? and swap 4 + repeat drop ;

: settle-quietly ( -- ) \ Finish the usual form, if that leaves the flags alone, as LEAU and PULU do.
  nearly-usual? 0= if exit then
  tos in-d? if tos data-home cell+ move-u else tos data-home move-u pulu-d, then
  nominal @ move-s  forget-cells ;
