\ The ready-made classes.

public
selector addr: ( -- addr ) \ Selector: the address of the data.
selector limit: ( -- n ) \ Selector: the number of indexed elements.
selector width: ( -- u ) \ Selector: the bytes in an indexed element.
selector fill: ( x -- ) \ Selector: store x in every indexed element.
selector get: ( -- i*x ) \ Selector: the contents.
selector put: ( i*x -- ) \ Selector: set the contents.
selector +: ( i*x -- ) \ Selector: add to the contents.
selector =: ( addr -- ) \ Selector: store the contents at addr.
selector clear: ( -- ) \ Selector: make it zero or empty.
selector print: ( -- ) \ Selector: show the contents as text.
selector at: ( index -- x ) \ Selector: an element.
selector to: ( x index -- ) \ Selector: set an element.
selector +to: ( n index -- ) \ Selector: add to an element.
selector getx: ( -- x ) \ Selector: a point's X.
selector gety: ( -- y ) \ Selector: a point's Y.
selector putx: ( x -- ) \ Selector: set a point's X.
selector puty: ( y -- ) \ Selector: set a point's Y.
selector size: ( -- i*x ) \ Selector: a length, or a rectangle's width and height.
selector contains: ( x y -- flag ) \ Selector: is a point in a rectangle, or on its edge?
selector draw: ( -- ) \ Selector: draw it on the vector screen.
selector add: ( i*x -- ) \ Selector: add to the end of a list or a string.
selector remove: ( index -- ) \ Selector: take an element out of a list, and close the gap.
selector indexof: ( x -- index true | false ) \ Selector: look for an element of a list.
selector compare: ( c-addr u -- n ) \ Selector: COMPARE a string with the text.
private
selector pass-on:

public
:class Meta ( "name" -- ) \ The class above Object, from which vectors get their behaviour.
  :m pass-on: ( i*x selector class -- j*x ) pass-on ;m
;class
latest @ data@  ' pass-on: xt>name data@ find-method forwarder !

:class Object ( "name" -- ) \ The class from which all others descend.
  <super Meta
  :m addr: ( -- addr ) ^base ;m
  :m limit: ( -- n ) limit ;m
  :m width: ( -- u ) ixdata @ ;m
  :m fill: ( x -- )
    width: self 1 = if idxbase limit rot fill else limit 0 ?do dup i ^elem ! loop drop then ;m
;class
latest @ data@ root-class !

:class Int ( "name" -- ) \ The class of 16-bit integers.
  2 bytes Data
  :m get: ( -- n ) ^base @ ;m
  :m put: ( n -- ) ^base ! ;m
  :m +: ( n -- ) ^base +! ;m
  :m =: ( addr -- ) get: self swap ! ;m
  :m clear: ( -- ) ^base off ;m
  :m print: ( -- ) get: self . ;m
;class

:class Var ( "name" -- ) \ The class of variables that hold any cell.
  <super Int
;class

:class wArray ( n "name" -- ) \ The class of arrays of 16-bit elements.
  2 <indexed
  :m at: ( index -- x ) ^elem @ ;m
  :m to: ( x index -- ) ^elem ! ;m
  :m +to: ( n index -- ) ^elem +! ;m
  :m clear: ( -- ) 0 fill: self ;m
;class

:class Array ( n "name" -- ) \ The class of arrays of cells.
  <super wArray
;class

:class bArray ( n "name" -- ) \ The class of arrays of bytes.
  1 <indexed
  :m at: ( index -- char ) at1 ;m
  :m to: ( char index -- ) to1 ;m
  :m +to: ( n index -- ) tuck at1 + swap to1 ;m
  :m clear: ( -- ) 0 fill: self ;m
;class

:class Point ( "name" -- ) \ The class of points: the Ints X and Y.
  Int X  Int Y
  :m get: ( -- x y ) get: X get: Y ;m
  :m put: ( x y -- ) put: Y put: X ;m
  :m +: ( dx dy -- ) +: Y +: X ;m
  :m getx: ( -- x ) get: X ;m
  :m gety: ( -- y ) get: Y ;m
  :m putx: ( x -- ) put: X ;m
  :m puty: ( y -- ) put: Y ;m
  :m clear: ( -- ) 0 0 put: self ;m
  :m print: ( -- ) print: X print: Y ;m
;class

private
: call-bios ( x y addr -- ) >r 8 lshift swap $ff and or  0 0 sp@ r> call-machine drop ;
: go-to ( x y -- ) 0 0 $f354 call-bios  $f2fc call-bios ;   \ Reset0Ref, Moveto_d_7F
: line-by ( dx dy -- ) 0 $c823 c!  $f3df call-bios ;        \ Draw_Line_d, with no more to follow

: side ( dx dy -- ) \ In two halves, because a line spans at most 127 units.
  2dup 2/ swap 2/ swap  2dup line-by  rot swap - -rot - swap line-by ;

public
:class Rect ( "name" -- ) \ The class of rectangles: the Points TopL and BotR, at opposite corners.
  Point TopL  Point BotR
  :m get: ( -- x1 y1 x2 y2 ) get: TopL get: BotR ;m
  :m put: ( x1 y1 x2 y2 -- ) put: BotR put: TopL ;m
  :m +: ( dx dy -- ) 2dup +: TopL +: BotR ;m
  :m size: ( -- width height ) getx: BotR getx: TopL - abs  gety: BotR gety: TopL - abs ;m
  :m contains: ( x y -- flag )
    gety: TopL gety: BotR min -  size: self rot u>=
    -rot swap getx: TopL getx: BotR min - u>= and ;m
  :m clear: ( -- ) clear: TopL clear: BotR ;m
  :m print: ( -- ) print: TopL print: BotR ;m
  :m draw: ( -- )
    get: TopL go-to  getx: BotR getx: TopL -  gety: BotR gety: TopL -  {: dx dy :}
    dx 0 side  0 dy side  dx negate 0 side  0 dy negate side ;m
;class

private
: ?used ( index size -- index ) over u<= if ixdata out-of-range then ;
: ?fits ( size -- ) dup limit u> if 1- ixdata out-of-range then drop ;

public
:class List ( n "name" -- ) \ The class of lists of up to n cells, such as objects.
  <super Array
  Int Used
  :m size: ( -- n ) get: Used ;m
  :m at: ( index -- x ) get: Used ?used at: super ;m
  :m to: ( x index -- ) get: Used ?used to: super ;m
  :m +to: ( n index -- ) get: Used ?used +to: super ;m
  :m add: ( x -- ) get: Used to: super  1 +: Used ;m
  :m remove: ( index -- )
    get: Used ?used  -1 +: Used
    dup ^elem dup cell+ swap rot get: Used swap - cells move  0 get: Used to: super ;m
  :m indexof: ( x -- index true | false )
    get: Used 0 ?do dup i at: super = if drop i true unloop exit then loop drop false ;m
  :m fill: ( x -- ) fill: super  limit put: Used ;m
  :m clear: ( -- ) clear: super  clear: Used ;m
;class

:class String ( n "name" -- ) \ The class of strings of up to n characters.
  <super bArray
  Int Used
  :m size: ( -- u ) get: Used ;m
  :m get: ( -- c-addr u ) idxbase get: Used ;m
  :m at: ( index -- char ) get: Used ?used at1 ;m
  :m to: ( char index -- ) get: Used ?used to1 ;m
  :m put: ( c-addr u -- ) dup ?fits  dup put: Used  idxbase swap move ;m
  :m add: ( c-addr u -- )
    dup ?fits  dup get: Used + ?fits  tuck get: self + swap move  +: Used ;m
  :m +: ( char -- ) get: Used to1  1 +: Used ;m
  :m fill: ( char -- ) fill: super  limit put: Used ;m
  :m clear: ( -- ) clear: Used ;m
  :m compare: ( c-addr u -- n ) get: self 2swap compare ;m
  :m print: ( -- ) get: self type ;m
;class
