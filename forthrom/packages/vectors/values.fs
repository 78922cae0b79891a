\ Vectors and their stack. A vector lives in the heap, never changes, and counts its references.
\ While operations are chained, the stack may also hold promises: results not yet worked out.

private
0 constant vector.references   2 constant vector.bytes
: v.references ( v -- addr ) ;
: v.bytes ( v -- addr ) vector.bytes + ;
4 constant /vector
: v.data ( v -- addr ) /vector + ;
$4000 constant promised   \ a promise starts with so many references that they never reach zero

24 constant most-vectors
most-vectors cells buffer: lowest-vector
lowest-vector most-vectors cells + constant vp0
variable vp   vp0 vp !

variable 'store    \ ( c-addr -- flag ) tries to keep the top promise straight into memory
variable 'settle   \ ( -- ) keeps every promise; 0 until chaining is first used
variable shortest-chained   \ an operation on fewer bytes than this runs its own loop
shortest-chained on
: settle ( -- ) 'settle @ if 'settle perform then ;

: length ( v -- u ) v.bytes @ ;
: contents ( v -- addr u ) dup v.data swap length ;
: promise? ( v -- flag ) v.references @ promised 2/ >= ;

: retain ( v -- v ) 1 over v.references +! ;

label unrefer   \ the vector at X, if there is one. D and X are lost.
  0 ,x leax,  ne if,
    0 ,x ldd,  1 # subd,  0 ,x std,  eq if,
      y pshs,  d pshu,  -2 ,x leax,  x d tfr,  ' release call,  y puls,
    then,
  then,  rts,
end-code

code let-go ( v | 0 -- )  d x tfr,  unrefer jsr,  d pulu,  next,  end-code

: new-vector ( u -- v | 0 )
  dup $8000 umin /vector + allocate if 2drop 0 exit then
  1 over v.references !  tuck v.bytes ! ;

\ The break key waits while references are being counted.
: ?enough-heap ( x -- ) 0= if allow-alarm -59 throw then ;

: too-few ( -- ) -4 fail" vector stack underflow" ;
: too-many ( -- ) -3 fail" vector stack overflow" ;
: unequal ( -- ) -24 fail" the vector lengths differ" ;
: unsuited ( -- ) -24 fail" the vector's length does not suit the type" ;
: no-vector ( -- ) -9 fail" the cell holds no vector" ;

: ?vectors ( n -- ) cells vp @ + vp0 u> if too-few then ;
: ?place ( -- ) vp @ lowest-vector = if too-many then ;
: ?same-length ( u1 u2 -- ) <> if unequal then ;

: top ( -- v ) vp @ @ ;
: nth ( n -- addr ) cells vp @ + ;
: push ( v -- ) cell negate vp +!  vp @ ! ;
: pop ( -- v ) top  cell vp +! ;
: real-top ( -- v ) 1 ?vectors  top promise? if settle then  top ;

label underflow  code-of too-few jmp,  end-code

paged also assembler
: vectors, ( n -- ) vp ldx,  vp0 swap cells - # cmpx,  underflow lbhi, ;
previous exportable

label push-copy   \ of the vector at Y, with VP in X
  lowest-vector # cmpx,  code-of too-many lbeq,
  1 ,y inc,  eq if, 0 ,y inc, then,  ,--x sty,  vp stx,  rts,
end-code

public
: vdepth ( -- n ) \ The number of vectors on their stack.
  vp0 vp @ - 2/ ;
code vdrop ( V: v -- ) \ Discard the top vector.
  1 vectors,  critical inc,  ,x++ ldy,  vp stx,
  d pshs,  0 ,y leax,  unrefer jsr,  d puls,  code-of allow-alarm jmp,
end-code
code vdup ( V: v -- v v ) \ Copy the top vector, which takes no memory.
  1 vectors,  0 ,x ldy,  push-copy jmp,
end-code
code vover ( V: v1 v2 -- v1 v2 v1 ) \ Copy the second vector.
  2 vectors,  2 ,x ldy,  push-copy jmp,
end-code
code v@ ( addr -- ) ( V: -- v ) \ The vector that V! has kept in a cell.
  d x tfr,  d pulu,  0 ,x ldy,  code-of no-vector lbeq,  vp ldx,  push-copy jmp,
end-code

: vclear ( V: i*v -- ) \ Discard every vector on the stack.
  vdepth 0 ?do vdrop loop  settle ;
: vpick ( u -- ) ( V: vu ... v0 -- vu ... v0 vu ) \ Copy a vector from further down.
  dup most-vectors umin 1+ ?vectors  nth v@ ;
: vswap ( V: v1 v2 -- v2 v1 ) \ Exchange the top two vectors.
  2 ?vectors  hold-alarm vp @ 2@ swap vp @ 2! allow-alarm ;
: vrot ( V: v1 v2 v3 -- v2 v3 v1 ) \ Bring the third vector to the top.
  3 ?vectors  hold-alarm 2 nth @  vp @ 2@ 1 nth 2!  vp @ ! allow-alarm ;
: vlength ( -- u ) ( V: v -- v ) \ The bytes in the top vector.
  1 ?vectors top length ;

: b@v ( c-addr u -- ) ( V: -- v ) \ Make a vector of a copy of u bytes.
  ?place  hold-alarm dup new-vector ?dup 0= if   \ a trace may be holding on to dead vectors
    allow-alarm settle hold-alarm  dup new-vector dup ?enough-heap
  then  dup push allow-alarm  v.data swap move ;

: b!v ( c-addr u -- ) ( V: v -- ) \ Store a vector's bytes, of which there must be u.
  dup vlength ?same-length  top promise? if over 'store perform if 2drop exit then then
  real-top v.data -rot move  vdrop ;

: v! ( addr -- ) ( V: v -- ) \ Keep a vector in a cell, which must hold zero or a vector.
  real-top drop  hold-alarm dup @ let-go  pop swap ! allow-alarm ;
: vfree ( addr -- ) \ Give up the vector in a cell, if it has one, and store zero.
  hold-alarm dup @ let-go  off allow-alarm ;
