\ Lines and dots. Both coordinates run from -128 to 127, with 0 0 in the middle and y upwards.

private
127 constant full-scale
variable pen-x   variable pen-y

: advance ( dx dy -- ) pen-y +! pen-x +!  full-scale VIA_t1_cnt_lo c! ;
: short? ( dx dy -- flag ) 128 + swap 128 + or 256 u< ;
: halves ( dx dy -- dx1 dy1 dx2 dy2 ) over 2/ over 2/ 2swap 2over rot swap - -rot - swap ;

: lit ( dx dy -- ) begin 2dup short? 0= while halves recurse repeat _Draw_Line_d ;
: dark ( dx dy -- ) begin 2dup short? 0= while halves recurse repeat _Moveto_d ;

: spot ( -- ) [ 0 ] sketched  _Dot_here ;

public
: brightness ( n -- ) \ Set the beam's brightness, from 0 to 127. Each frame starts with 95.
  [ 1 ] sketched  0 max 127 min _Intensity_a ;

: move-to ( x y -- ) \ Put the pen at a point.
  [ 2 ] sketched  _Reset0Ref  2dup pen-y ! pen-x !  _Moveto_d_7F ;

: move-by ( dx dy -- ) \ Move the pen, without drawing.
  [ 2 ] sketched  2dup advance dark ;

: line-by ( dx dy -- ) \ Draw a line from the pen, so far across and up.
  [ 2 ] sketched  2dup advance lit ;

: line-to ( x y -- ) \ Draw a line from the pen to a point.
  swap pen-x @ - swap pen-y @ - line-by ;

: dot ( x y -- ) \ Draw a dot.
  move-to spot ;

: box ( left bottom width height -- ) \ Draw a rectangle.
  2swap move-to  over 0 line-by  0 over line-by  swap negate 0 line-by  0 swap negate line-by ;

: circle ( x y radius -- ) \ Draw a circle, as sixteen lines.
  {: across up radius :}  across radius + up move-to
  68 4 do radius i polar swap across + swap up + line-to 4 +loop ;
