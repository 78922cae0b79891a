\ Sticks and buttons, as they were at the start of the frame.

public
variable two-sticks ( -- addr ) \ Holds true if the second stick is to be read as well.

private
\ A program that asks for a position gets them from then on.
variable analog-wanted   variable analog-read
12 constant dead-zone   64 constant half-way

$F1F5 bios: - read-positions ( -- )

\ A stick needs 150 cycles to charge the comparator's input, which the BIOS spends waiting. Here the
\ first axis charges during the frame's sweep, and the second while the buttons are read.
$20 constant comparator   $18 constant chip-address   $08 constant chip-read
14 constant button-register

paged also assembler
: axis, ( addr -- )
  mux inc,  half-way # ldb,  dac stb,  comparator # lda,  mux bita,
  eq if,  negb,  dac stb,  mux bita,  ne if, clrb, then,  then,  stb, ;

: spread, ( n -- ) \ Two buttons' bits, from Vec_Buttons in A and B.
  >r  x d tfr,  1 r@ lshift # anda,  2 r@ lshift # andb,  Vec_Button_1_1 r> + std, ;

: buttons, ( -- ) \ The multiplexer stays on the second axis.
  button-register # lda,  dac sta,  chip-address mux-reference + 8 lshift mux-reference + # ldd,
  mux sta,  nop,  mux stb,  VIA_DDR_a direct clr,  chip-read mux-reference + # lda,  mux sta,
  nop,  dac lda,  mux stb,  $ff # ldb,  VIA_DDR_a direct stb,
  Vec_Btn_State ldb,  coma,  Vec_Btn_State std,  comb,  Vec_Btn_State andb,  Vec_Buttons stb,
  b a tfr,  d x tfr,  8 0 do i spread, 2 +loop ;
previous exportable

code read-pad ( -- )
  d pshu,  until-ramp-done,  Vec_Joy_1_X axis,
  mux-reference mux-off + # lda,  mux sta,  deca,  mux sta,  buttons,  Vec_Joy_1_Y axis,
  $0103 # ldd,  Vec_Joy_Mux_1_X std,  0 # ldd,  Vec_Joy_Mux_2_X std,  Vec_Misc_Count sta,
  d pulu,  next,
end-code

: read-controls ( -- )
  analog-wanted @ dup analog-read !  two-sticks @ or 0= if read-pad exit then
  _Read_Btns drop  $0103 Vec_Joy_Mux_1_X !  two-sticks @ if $0507 else 0 then Vec_Joy_Mux_2_X !
  analog-read @ if read-positions else _Joy_Digital then ;

: direction ( addr -- n )
  analog-read @ if signed@ dup half-way > if drop 1 else half-way negate <= then exit then
  c@ dup if $80 and if -1 else 1 then then ;

: position ( addr -- n )
  analog-read @ 0= if analog-wanted on  direction 127 * exit then
  signed@ -127 max  dup abs dead-zone < if drop 0 then ;

table button-bits  128 c, 1 c, 2 c, 4 c, 8 c, 16 c, 32 c, 64 c,  end-table
code button-bit ( button -- mask ) 7 # andb,  button-bits # ldx,  b,x ldb,  clra,  next, end-code

public
: _Joy_Analog ( -- ) \ Read the sticks' positions into Vec_Joy_1_X and on.
  read-positions set-reference ;

: stick-x ( -- n ) \ -1 if the stick is left, 1 if it is right, or 0.
  Vec_Joy_1_X direction ;
: stick-y ( -- n ) \ -1 if the stick is down, 1 if it is up, or 0.
  Vec_Joy_1_Y direction ;
: stick2-x ( -- n ) \ STICK-X for the second stick, after TWO-STICKS ON.
  Vec_Joy_2_X direction ;
: stick2-y ( -- n ) \ STICK-Y for the second stick, after TWO-STICKS ON.
  Vec_Joy_2_Y direction ;

: analog-x ( -- n ) \ How far the stick is to the right, from -127 to 127.
  Vec_Joy_1_X position ;
: analog-y ( -- n ) \ How far the stick is up, from -127 to 127.
  Vec_Joy_1_Y position ;
: analog2-x ( -- n ) \ ANALOG-X for the second stick, after TWO-STICKS ON.
  Vec_Joy_2_X position ;
: analog2-y ( -- n ) \ ANALOG-Y for the second stick, after TWO-STICKS ON.
  Vec_Joy_2_Y position ;

: held? ( button -- flag ) \ Is a button down? The first pad has 1 to 4, and the second 5 to 8.
  button-bit Vec_Btn_State c@ and 0<> ;
: pressed? ( button -- flag ) \ Has a button gone down since the last frame?
  button-bit Vec_Buttons c@ and 0<> ;
: any-button? ( -- flag ) \ Has any button gone down since the last frame?
  Vec_Buttons c@ 0<> ;
