\ The cycles of a BIOS call from Forth, and from assembly with its arguments as immediates.

require table.fs
needs assembler  needs vectrex

: timed ( i*x xt -- j*x u )
  _Wait_Recal _Intensity_5F  127 VIA_t1_cnt_lo c!  $ffff VIA_t2_lo !  execute  VIA_t2_lo @
  dup 8 rshift swap 8 lshift over 0= if 256 + then or negate ;

create corner  0 c, 20 c, 30 c, 0 c,
create greeting  'H' c, 'I' c, $80 c,
20 value across   30 value up   1 value one   127 value scale
corner value some-list   greeting value some-text

\ These save U and D outside the part that differs, and KEEPER measures that.
code keeper  d u pshs,  d u pc puls,  end-code
code asm-intensity  d u pshs,  30 # lda,  $F2AB jsr,  d u pc puls,  end-code
code asm-move  d u pshs,  $1E14 # ldd,  $F312 jsr,  d u pc puls,  end-code
code asm-line  d u pshs,  $1E14 # ldd,  $F3DF jsr,  d u pc puls,  end-code
code asm-list  d u pshs,  $017F # ldd,  corner # ldx,  $F3D8 jsr,  d u pc puls,  end-code
code asm-text  d u pshs,  $1E14 # ldd,  greeting # ldu,  $F37A jsr,  d u pc puls,  end-code

: row ( i*x asm constants values stack "name" -- )
  {: asm constants values stack :}
  stack timed >r  parse-name code|
  asm timed ['] keeper timed - dup number|  ['] noop timed +
  constants timed over - number|  values timed over - number|  r> swap - number| cr ;

heading BIOS word | Assembly | Added, with constant arguments | With values | From the stack
30  ' asm-intensity  :noname 30 _Intensity_a ;  :noname up _Intensity_a ;
:noname _Intensity_a ;  row _Intensity_a
20 30  ' asm-move  :noname 20 30 _Moveto_d ;  :noname across up _Moveto_d ;
:noname _Moveto_d ;  row _Moveto_d
20 30  ' asm-line  :noname 20 30 _Draw_Line_d ;  :noname across up _Draw_Line_d ;
:noname _Draw_Line_d ;  row _Draw_Line_d
127 1 corner  ' asm-list  :noname 127 1 corner _Draw_VL_ab ;
:noname scale one some-list _Draw_VL_ab ;  :noname _Draw_VL_ab ;  row _Draw_VL_ab
20 30 greeting  ' asm-text  :noname 20 30 greeting _Print_Str_d ;
:noname across up some-text _Print_Str_d ;  :noname _Print_Str_d ;  row _Print_Str_d

\ The plain words. Those from DRAW-SCALED on are in a page here, which costs 74 cycles a call.
shape dart   9 0 move,  -6 6 line,  -3 0 line,  -6 -6 line,  close,  end-shape
model pyramid
  0 40 0 corner,  -40 -20 -30 corner,  40 -20 -30 corner,  0 -20 40 corner,
  0 1 edge,  1 2 edge,  2 3 edge,  3 0 edge,  0 2 edge,  3 1 edge,
end-model
: cost ( xt "text" -- ) next-frame timed ['] noop timed -  0 parse label| number| cr ;

heading Plain word, live | Cycles
next-frame next-frame 0 0 move-to   \ Two frames end the noting of what is drawn at the prompt.
:noname 100 100 move-to ; cost `move-to`
:noname 20 30 line-by ; cost `line-by`
:noname dart draw ; cost `draw`, of a shape of five steps
:noname dart 100 100 draw-at ; cost `draw-at`, of the same
:noname dart 32 draw-scaled ; cost `draw-scaled`, to twice its size
:noname dart 5 draw-turned ; cost `draw-turned`, of the same
:noname 20 20 10 10 box ; cost `box`, 10 wide
:noname 20 20 30 circle ; cost `circle`, of radius 30
:noname 0 0 s" 10 LETTERS" text ; cost `text`, of ten characters
:noname 0 0 1234 number ; cost `number`, of four digits
:noname -90 0 s" 10 LETTERS" 18 vector-text ; cost `vector-text`, of ten characters
:noname 5 6 7 orient ; cost `orient`
:noname pyramid 0 0 256 draw-model ; cost `draw-model`, of four corners and six edges
: idle-frame ( -- u ) next-frame worst-frame drop  3 0 do next-frame loop  worst-frame ;
s" `next-frame`, in silence" label| idle-frame number| cr
