\ Making models.

private
variable open-model

: ?in-model ( -- ) open-model @ 0= -22 and fail" this belongs between MODEL and END-MODEL" ;
: count-up ( c-addr -- ) dup c@ 1+ swap c! ;

: coordinate-byte, ( n -- )
  dup abs 127 u> -24 and fail" a corner's coordinates are from -127 to 127"  c, ;

: corner-number, ( n -- )
  dup open-model @ c@ u>= -24 and fail" the model has no such corner: the first is 0"  c, ;

public
: model ( "name" -- ) \ Start a wireframe. The name will give it to DRAW-MODEL.
  create read-only  here open-model !  0 , ;

: corner, ( x y z -- ) \ In a model, a corner. They are numbered from 0.
  ?in-model  open-model @ 1+ c@ 0<> -22 and fail" a model's corners come before its edges"
  open-model @ c@ most-corners = -24 and fail" a model can have at most 24 corners"
  rot coordinate-byte, swap coordinate-byte, coordinate-byte,  open-model @ count-up ;

: edge, ( n1 n2 -- ) \ In a model, a line between two corners.
  ?in-model  open-model @ 1+ c@ 255 = -24 and fail" a model can have at most 255 edges"
  swap corner-number, corner-number,  open-model @ 1+ count-up ;

: end-model ( -- ) \ End a model.
  ?in-model  open-model @ c@ 0= -22 and fail" the model has no corners"  open-model off ;
