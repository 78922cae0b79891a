\ FAR BLOCK, which gives a block where the blocks package keeps it, and BLK as an MCF word.

private
variable far-block   \ the last that FAR BLOCK gave

: give-slot ( u -- )
  dup find-slot if 2drop exit then
  dup block swap new-slot 0= -33 and fail" far memory has room for 64 blocks"  slot>far move-block ;

: leave-buffer ( u -- ) \ Its buffer, if it has one, is written back and given up.
  assigned? if newest save  newest source-buffer @ <> if newest empty then then ;

: block-in-place ( u -- addr page )
  dup give-slot  dup leave-buffer  dup far-block !
  newest buffer-block @ unassigned <> if free-buffer then    \ so UPDATE can tell what came last
  find-slot drop slot>far  swap window-start - swap ram-page ;
' block-in-place as-field far block   ' block-in-place as-field far buffer

: update-far ( -- ) far-block @  dup block drop update  block-in-place 2drop ;

public
: update ( -- ) \ Mark the block used last as changed. After FAR BLOCK, write it to the block file.
  newest buffer-block @ unassigned =  far-block @ unassigned <> and if update-far else update then ;

: blk ( -- u ) \ The block being interpreted, or 0. TO BLK goes on in another; 0 leaves this one.
  block# @ ;

private
field> of blk ( -- addr ) block# ;
field> to blk ( i*x u -- j*x )
  block# @ 0= if ?dup if load then exit then
  ?dup if block# ! reload-block >in off else source nip >in ! then ;
