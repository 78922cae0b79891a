\ Bringing the real stack and the model into line.

private
: flush ( -- )
  settle-condition  #items 0= if deepen then
  tos settle-below  tos into-d  tos home cell+ move-u  forget-items ;

: crowded? ( -- flag ) #items 7 >  base-slot @ slot-origin 32 + > or ;

: need ( n -- ) \ Have at least n items in the model, up to 6, and room for 4 more.
  settle-condition  crowded? if flush then
  begin dup #items > while deepen repeat drop ;

: push-source ( offset source -- ) 0 need push-item ;
: constant, ( x -- ) no-source push-source ;

: capture ( item -- ) \ Read an item's value from memory now, because that may change.
  in-d first-user if dup slot-for into-slot else own-d then ;

: capture-below ( item -- )
  items begin 2dup u> while
    dup @ first-frame-source u< 0= if dup capture then 4 +
  repeat 2drop ;
