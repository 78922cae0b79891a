\ Wireframes in three dimensions. The eye is at 0 0 0 and looks along z, with x right and y up.
\ A model is a count of corners, a count of edges, each corner's x, y and z, and each edge's two
\ corners.

private
24 constant most-corners
64 constant nearest
$8000 constant behind   \ in place of a corner's x, if it is nearer than that
most-corners 2* cells buffer: corners   \ on the screen

\ A row of the matrix is three masked factors, in 128ths, and a bias. TURNING.FS explains masks.
8 constant /matrix-row
3 /matrix-row * buffer: matrix

code row! ( n1 n2 n3 row -- )
  d x tfr,  6 ,x leay,  0 # ldd,  0 ,y std,  x pshs,
  begin,
    d pulu,  tsta,  mi if,  negb,  $7f # lda,  else,  $80 # lda,  then,  ,--y std,
    mul,  nega, negb, 0 # sbca,  6 ,x addd,  6 ,x std,  0 ,s cmpy,
  eq until,  x puls,  d pulu,  next,
end-code

paged also assembler
: factor, ( row n -- ) tuck cells swap /matrix-row * + matrix + ldd,  ,x eora,  mul, ;
: coordinate, ( row -- ) \ Of the corner at X, in half units. The model's place is at Y.
  {: row :}
  row 0 factor,  row /matrix-row * matrix + 6 + addd,  d pshu,
  row 1 factor,  0 ,u addd,  0 ,u std,  row 2 factor,  0 ,u addd,
  0 ,u stb,  a b tfr,  sex,  0 ,u asl, rolb, rola,  0 ,u asl, rolb, rola,
  2 row - cells ,y addd,  0 ,u std, ;
: inverses, ( -- ) 256 128 do 32768 0 i um/mod nip 255 and c, loop ;
previous exportable

table inverses  inverses,  end-table   \ in 256ths, with 0 for a whole one

label nearer   \ Multiplies D by the inverse at X and halves it Y times, less one.
  aslb, rola,  d pshu,  0 ,x ldb,  eq if,  d pulu,  else,  code-of signed-256ths jsr,  then,
  begin,  -1 ,y leay,  ne while,  halve,  repeat,  rts,
end-code

code perspective ( x1 y1 z1 -- x2 y2 ) \ From half units. Things 256 away have their own size.
  1 # ldy,  begin,  tsta,  ne while,  lsra, rorb,  1 ,y leay,  repeat,
  inverses 128 - # ldx,  abx,  y pshs,
  2 ,u ldd,  nearer jsr,  2 ,u std,  y puls,  d pulu,  nearer jmp,
end-code

code turned-corner ( corner place -- x y z ) \ PLACE has a z, a y and an x, in half units.
  d y tfr,  x pulu,  0 coordinate,  1 coordinate,  2 coordinate,  d pulu,  next,
end-code

: corner ( n -- addr ) 4 * corners + ;

: place-corners ( model place -- sides ) \ The sides of the viewport that any corner is beyond.
  {: figure place :}  0  figure 2 +  figure c@ corner corners do
    dup place turned-corner dup nearest 2* < if drop 2drop behind 0 else perspective then
    2dup i 2!  outside rot or swap 3 +
  4 +loop drop ;

: edges ( model -- end start ) count 3 * swap count >r + r> 2* bounds ;

label corner@   \ Pushes the x of corner B, and leaves its y in D.
  aslb, aslb,  corners # ldx,  abx,  2 ,x ldy,  y pshu,  0 ,x ldd,  rts,
end-code

code whole-edges ( end start -- )
  x pulu,  d y tfr,  $ff # lda,  a x y pshs,   \ the pen's corner, the end, the next edge
  begin,  3 ,s ldx,  1 ,s cmpx,  lo while,
    0 ,x ldb,  0 ,s cmpb,  ne if,  corner@ jsr,  code-of move-to jsr,  d pshu,  3 ,s ldx,  then,
    ,x++ ldd,  3 ,s stx,  0 ,s stb,  corner@ jsr,  code-of line-to jsr,  d pshu,
  repeat,  5 ,s leas,  d pulu,  next,
end-code

: seen? ( n -- flag ) corner cell+ @ behind <> ;
: clipped-edges ( model -- )
  -1 swap edges ?do
    i c@ seen? i 1+ c@ seen? and if
      i c@ <> if i c@ corner 2@ far-move then  i 1+ c@ dup corner 2@ far-line
    then
  2 +loop drop ;

public
: orient ( yaw pitch roll -- ) \ Turn the models drawn next about z, then x, and then y.
  {: yaw pitch roll :}
  127 roll polar  127 pitch polar  {: cos-roll sin-roll cos-pitch sin-pitch :}
  cos-roll yaw polar  sin-roll pitch sine yaw polar  {: a b c d :}
  sin-roll yaw polar  cos-roll pitch sine yaw polar  {: e f g h :}
  cos-pitch yaw polar {: ahead aside :}
  a d +  h e -  aside  matrix row!
  cos-pitch roll polar swap  sin-pitch negate  matrix /matrix-row + row!
  c b -  f g +  ahead  matrix /matrix-row 2* + row! ;

: project ( x1 y1 z -- x2 y2 ) \ Where a point is seen. One nearer than 64 counts as 64 away.
  nearest max 2* >r  2* swap 2* swap  r> perspective ;

: draw-model ( model x y z -- ) \ Draw a model with its 0 0 0 at a point, cut off at the viewport.
  2* rot 2* rot 2* rot  3 pick sp@ cell+ place-corners >r  drop 2drop
  r> if clipped-edges else edges whole-edges then  following off ;
