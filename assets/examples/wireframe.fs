\ Vectors: a tumbling cuboctahedron. Its corners are three vectors, one for each axis, and two fused
\ loops turn them all in each frame. Any button ends it.
\ Run it with: forthrex assets/examples/wireframe.fs

needs vectors  needs vectrex

12 cells constant /axis
create corner-x  88 ,  88 , -88 , -88 ,  88 ,  88 , -88 , -88 ,   0 ,   0 ,   0 ,   0 ,
create corner-y  88 , -88 ,  88 , -88 ,   0 ,   0 ,   0 ,   0 ,  88 ,  88 , -88 , -88 ,
create corner-z   0 ,   0 ,   0 ,   0 ,  88 , -88 ,  88 , -88 ,  88 , -88 ,  88 , -88 ,

\ A walk from corner to corner that takes each of the 24 edges once.
create walk 0 c, 9 c, 7 c, 11 c, 3 c, 10 c, 6 c, 8 c, 4 c, 10 c, 1 c, 11 c, 5 c,
            9 c, 2 c, 7 c, 3 c, 6 c, 2 c, 8 c, 0 c, 5 c, 1 c, 4 c, 0 c,

variable xs   variable ys   variable zs
/axis buffer: screen-x   /axis buffer: screen-y   \ in 256ths, so the high bytes are the point
24 cells buffer: edges                            \ for the BIOS: a byte of y and a byte of x

\ An angle is kept as its cosine and sine, in 16384ths. Each step moves that point round a circle.
2variable yaw   2variable pitch
: turn ( -- )
  yaw 2@  tuck 32 / - tuck 32 / +  yaw 2!
  pitch 2@  tuck 64 / - tuck 64 / +  pitch 2! ;
: cos ( angle -- n ) cell+ @ 64 / ;   \ in 256ths
: sin ( angle -- n ) @ 64 / ;
: tilted ( n1 -- n2 ) pitch sin 2/ * 128 / ;

: term ( n axis -- ) ( V: -- v ) v@ w*vs ;
: up ( V: -- v ) pitch cos ys term  yaw sin tilted xs term w-v  yaw cos tilted zs term w-v ;
: across ( V: -- v ) yaw cos xs term  yaw sin zs term w-v ;

: project ( -- ) across screen-x /axis b!v  up screen-y /axis b!v ;

\ The walk is fixed, so the subtractions that turn its corners into edges are compiled one by one.
: place, ( n axis -- ) swap walk + c@ cells + postpone literal postpone c@ ;
: edges, ( axis addr -- ) {: axis first :}
  24 0 do
    i 1+ axis place,  i axis place,  postpone -  first i cells + postpone literal postpone c!
  loop ;
: trace-edges ( -- ) [ screen-y edges edges,  screen-x edges 1+ edges, ] ;

80 constant scale
: outline ( -- )
  scale VIA_t1_cnt_lo c!  screen-x c@ screen-y c@ _Moveto_d  scale 23 edges _Draw_VL_ab ;

: start ( -- )
  corner-x /axis b@v xs v!  corner-y /axis b@v ys v!  corner-z /axis b@v zs v!
  16000 0 yaw 2!  16000 0 pitch 2!  chained-vectors ;

: frame ( -- ) turn project trace-edges  next-frame outline ;

: main ( -- ) start  begin frame any-button? until ;
