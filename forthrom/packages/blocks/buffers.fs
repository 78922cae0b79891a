\ Two block buffers in the dictionary. The one being interpreted is never taken for another block.

private
-1 constant unassigned
: buffer-block ( buffer -- addr ) ;
: buffer-changed ( buffer -- addr ) cell+ ;
: buffer-data ( buffer -- addr ) 2 cells + ;
/block 2 cells + constant /buffer

2variable buffers     \ the one used last, then the other
variable source-buffer

: newest ( -- buffer ) buffers @ ;
: oldest ( -- buffer ) buffers cell+ @ ;
: turn ( -- ) buffers 2@ swap buffers 2! ;

: empty ( buffer -- ) unassigned over buffer-block !  buffer-changed off ;
: save ( buffer -- )
  dup buffer-changed @ if dup buffer-data over buffer-block @ write-block then buffer-changed off ;

: start-buffers ( -- )
  /buffer reserve /buffer reserve buffers 2!  newest empty oldest empty  source-buffer off ;

: assigned? ( u -- flag ) \ If a buffer has the block, make it the newest.
  dup unassigned = -35 ?throw
  dup oldest buffer-block @ = if turn then  newest buffer-block @ = ;

: free-buffer ( -- ) oldest source-buffer @ <> if turn then  newest save  newest empty ;

public
: buffer ( u -- addr ) \ A buffer for block u, which is not read in.
  dup assigned? if drop else free-buffer newest buffer-block ! then  newest buffer-data ;

: block ( u -- addr ) \ A buffer that holds block u. A block that was never written holds spaces.
  dup assigned? if drop else
    free-buffer  newest buffer-data over read-block  newest buffer-block !
  then newest buffer-data ;

: update ( -- ) \ Mark the block used last as changed.
  newest buffer-block @ unassigned <> newest buffer-changed ! ;
: save-buffers ( -- ) \ Write the changed blocks.
  oldest save newest save ;
: empty-buffers ( -- ) \ Forget what the buffers hold, changed or not.
  oldest empty newest empty ;
: flush ( -- ) \ Write the changed blocks, and empty the buffers.
  save-buffers empty-buffers ;
