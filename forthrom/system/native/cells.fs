\ The model of the stacks. It has the top few cells of each. A cell is a source, plus a constant offset.
\
\ The data stack's cells grow up from DATA-CELLS, and the return stack's down, so that all of them lie
\ between FRAME-CELL and TOP-CELL. The cells under them are in memory, where they belong.
\
\ A slot is a place in memory for one cell, and the slot where a cell belongs is its home.
\ Those of the data stack are numbered by their addresses, from an arbitrary origin: BASE-SLOT is the
\ first under the model, and U-SLOT the one at U. Those below U are free to use, since interrupts leave
\ U alone. Those of the return stack go by position. It should hold NOMINAL bytes, and does hold PUSHED.

private
\ Sources.
0 constant no-source          \ the cell is a constant
1 constant in-d   2 constant in-x   3 constant in-y
4 constant no-value           \ nothing will read the cell
6 constant ghost              \ the result of a step that is only being thought through
8 constant at-pointer         \ fetched by the very next instruction; see memory.fs
$0100 constant first-slot     $0400 constant slot-origin
$0800 constant first-frame-slot   $1c00 constant frame-origin   \ less a position
$2000 constant first-address  \ from here up, the cell at that address

: register? ( source -- flag ) in-d in-y 1+ within ;
: index? ( source -- flag ) in-x in-y 1+ within ;
: memory? ( source -- flag ) no-value u> ;
: data-slot? ( source -- flag ) first-slot first-frame-slot within ;
: frame-slot? ( source -- flag ) first-frame-slot first-address within ;
: frame-slot ( position -- slot ) frame-origin swap - ;   \ and the other way round

: tos ( -- cell ) top-cell @ ;
: nos ( -- cell ) top-cell @ 4 - ;
: third ( -- cell ) top-cell @ 8 - ;
: #cells ( -- n ) top-cell @ 4 + data-cells - 2/ 2/ ;
: #frame-cells ( -- n ) data-cells frame-cell @ - 2/ 2/ ;
: cells-size ( -- u ) tos 4 + frame-cell @ - ;
: >offset ( cell -- addr ) cell+ ;
: constant? ( cell -- flag ) @ 0= ;

: data-home ( cell -- slot ) data-cells swap - 2/ base-slot @ + 2 - ;
: frame-home ( cell -- slot ) frame-cell @ - 2/ nominal @ - frame-origin + ;
: home ( cell -- slot ) dup data-cells u< if frame-home else data-home then ;
: exactly? ( cell source -- flag ) over @ = swap >offset @ 0= and ;
: at-home? ( cell -- flag ) dup home exactly? ;

: own-place? ( source -- flag ) \ May the generator write there?
  dup data-slot? if base-slot @ u< exit then
  dup frame-slot? if data-cells frame-home u< else register? then ;

: push-cell ( offset source -- ) top-cell @ 4 + dup top-cell ! 2! ;
: pop-cell ( -- ) -4 top-cell +! ;
: constant, ( x -- ) no-source push-cell ;
: pop-constant ( -- x ) tos >offset @ pop-cell ;
: exchange ( cell1 cell2 -- ) 2dup 2>r  2@ rot 2@  r> 2! r> 2! ;

: forget-copies ( -- )
  byte-in-d off  copies off  copies 2 + off  copies 4 + off  half-of-d off  half-of-x off ;

: forget-cells ( -- ) \ The stacks are in their usual form.
  data-cells top-cell !  data-cells frame-cell !  0 in-d data-cells 2!
  slot-origin base-slot !  slot-origin u-slot !  nominal @ pushed !  forget-copies  flags-at off ;

: deepen ( -- ) \ Bring one more cell of the data stack into the model.
  tos begin dup data-cells u< 0= while dup 2@ 2 pick 4 + 2! 4 - repeat drop  4 top-cell +!
  0 base-slot @ data-cells 2!  2 base-slot +! ;

: deepen-frame ( -- ) \ The same, for the return stack.
  frame-cell @ dup 4 - data-cells 2 pick - move  -4 frame-cell +!
  0 data-cells 4 - dup frame-home swap 2! ;

: need ( n -- ) 2* 2* data-cells + 4 - begin dup tos u> while deepen repeat drop ;
: need-frame ( n -- ) begin dup #frame-cells > while deepen-frame repeat drop ;

: crowded? ( -- flag ) \ One node may add four cells, or two to the return stack.
  tos data-cells 40 + u>  frame-cell @ data-cells 40 - u< or ;

: next-user ( source cell1 -- cell2 | 0 ) \ The first cell from cell1 up that has this source.
  2dup drop tos 4 + !  begin 2dup @ <> while 4 + repeat  nip dup tos u> if drop 0 then ;
: first-user ( source -- cell | 0 ) frame-cell @ next-user ;
: other-user ( cell1 -- cell2 | 0 )
  dup @ first-user 2dup = if drop dup @ swap 4 + next-user else nip then ;

: retarget ( old new -- ) \ The cells that have one source get another.
  frame-cell @ begin dup tos u> 0= while 2 pick over @ = if 2dup ! then 4 + repeat drop 2drop ;

: free-slot ( -- slot ) tos data-home 2 + begin 2 - dup first-user 0= over base-slot @ u< and until ;

\ Moving S costs more than it saves in a loop with no calls.
: slot-for ( cell -- slot )
  home dup first-user  over frame-slot? in-light-loop @ and if over frame-slot pushed @ > or then
  if drop free-slot then ;

: constants? ( n -- flag ) \ Are the top n cells constants?
  dup #cells > if drop 0 exit then
  tos begin over while dup @ if 2drop 0 exit then 4 - swap 1- swap repeat 2drop -1 ;
