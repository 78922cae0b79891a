\ A world that is larger than the screen. The camera is the point of it that is shown at 0 0, and
\ what falls outside the viewport is cut off.

private
variable camera-x   variable camera-y
variable view-left   variable view-right   variable view-bottom   variable view-top

code on-screen ( x1 y1 -- x2 y2 )
  camera-y subd,  d x tfr,  0 ,u ldd,  camera-x subd,  0 ,u std,  x d tfr,  next,
end-code

1 constant to-left   2 constant to-right   4 constant below   8 constant above
code outside ( x y -- sides ) \ Which sides of the viewport a point of the screen is beyond.
  d x tfr,  0 # ldd,
  view-bottom cmpx,  lt if, below # ldb, then,  view-top cmpx,  gt if, above # ldb, then,
  x pulu,
  view-left cmpx,  lt if, to-left # orb, then,  view-right cmpx,
  gt if, to-right # orb, then,  next,
end-code

: crossing ( a1 b1 a2 b2 a -- a b ) \ The point of a line that has this first coordinate.
  {: a1 b1 a2 b2 edge :}
  b2 b1 - dup abs  edge a1 - abs um*  a2 a1 - abs um/mod nip
  swap 0< if negate then  b1 +  edge swap ;

: cut ( x1 y1 x2 y2 sides -- x y ) \ Bring the first end to one of the sides that it is beyond.
  dup to-left to-right or and if to-left and if view-left else view-right then @ crossing exit then
  >r  swap 2swap swap 2swap  r> below and if view-bottom else view-top then @ crossing swap ;

: clip ( x1 y1 x2 y2 -- x3 y3 x4 y4 true | false ) \ By the method of Cohen and Sutherland.
  {: x1 y1 x2 y2 :}
  begin  x1 y1 outside  x2 y2 outside  2dup or while
    2dup and if 2drop false exit then
    over if drop >r x1 y1 x2 y2 r> cut to y1 to x1 else nip >r x2 y2 x1 y1 r> cut to y2 to x2 then
  repeat 2drop  x1 y1 x2 y2 true ;

\ The pen of the world may be anywhere. The beam follows it only while it is in the viewport.
variable far-x   variable far-y   variable following

: far-move ( x y -- ) far-y !  far-x !  following off ;

: cut-line ( x y -- )
  far-x @ far-y @ 2over clip if 2swap following @ if 2drop else move-to then line-to then
  2dup far-y ! far-x !  outside 0= following ! ;

code far-line ( x y -- )
  following ldx,  0 l# beq,  view-bottom cmpd,  0 l# blt,  view-top cmpd,  0 l# bgt,
  0 ,u ldx,  view-left cmpx,  0 l# blt,  view-right cmpx,  0 l# bgt,
  far-x stx,  far-y std,  code-of line-to jmp,
  0 l:  code-of cut-line jmp,
end-code

: plain-reach ( shape -- u ) \ How far it goes from its 0 0, across or up, or a little more.
  count ramp-lag + 255 min {: vector ramp :}  0 0 0
  begin vector end? 0= while
    >r  vector 1+ signed@ + swap vector 2 + signed@ + swap
    2dup abs swap abs max r> max  3 +to vector
  repeat nip nip  2* ramp 256ths 1+ ;
: reach-of ( shape -- u ) dup shape.self + @ over = if shape.reach + @ else plain-reach then ;

: travel ( sum ramp -- n ) swap 2* swap signed-256ths 250 signed-256ths ;   \ over UNIT

: clip-shape ( shape x y -- )
  rot count ramp-lag + 255 min {: left up vector ramp :}  left up far-move  0 0
  begin vector end? 0= while
    vector 1+ signed@ + swap vector 2 + signed@ + swap
    over ramp travel left +  over ramp travel up +  vector c@ if far-line else far-move then
    3 +to vector
  repeat 2drop ;

public
: camera ( x y -- ) \ Show this point of the world in the middle of the screen.
  camera-y !  camera-x ! ;

: viewport ( left bottom width height -- ) \ Show the world only in this box of the screen.
  2 pick + -128 127 clamp view-top !  2 pick + -128 127 clamp view-right !
  -128 127 clamp view-bottom !  -128 127 clamp view-left ! ;
: whole-screen ( -- ) \ Make the viewport as large as it can be, as it is at first.
  -128 -128 255 255 viewport ;

: in-view? ( x y -- flag ) \ Is a point of the world in the viewport?
  on-screen outside 0= ;

: world-move-to ( x y -- ) \ Put the pen at a point of the world.
  on-screen far-move ;
: world-line-to ( x y -- ) \ Draw what can be seen of a line to a point of the world.
  on-screen far-line ;

: world-dot ( x y -- ) \ Draw a dot at a point of the world, if it is in view.
  on-screen 2dup outside if 2drop else dot then ;

: world-draw ( shape x y -- ) \ Draw what can be seen of a shape, at a point of the world.
  on-screen 2 pick reach-of {: figure left up reach :}  following off
  left reach - up reach - outside  left reach + up reach + outside
  2dup or 0= if 2drop figure left up draw-at exit then
  and 0= if figure left up clip-shape then ;
