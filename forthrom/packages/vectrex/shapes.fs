\ Drawing shapes. A shape is a list for _Draw_VLp_scale: a scale, then for each vector
\ $FF (lit) or 0 (dark), y and x, and then 1.

private
4 constant ramp-lag   \ a vector lasts about this many cycles more than its scale
2 buffer: turning     \ the cosine and the sine, in 128ths

: turn-by ( angle -- ) 127 swap polar  turning 1+ c!  turning c! ;

label times   \ D is A times B, all signed.
  d pshs,  mul,  0 ,s tst, mi if, 1 ,s suba, then,  1 ,s tst, mi if, 0 ,s suba, then,
  2 ,s leas,  rts,
end-code

code turned ( y:x -- x' y' )
  d pshs,
  turning lda,  times jsr,  64 # addd,  d pshu,               \ x cos
  0 ,s lda,  nega,  turning 1+ ldb,  times jsr,               \ less y sin
  0 ,u addd,  aslb, rola,  a b tfr, sex,  0 ,u std,
  1 ,s lda,  turning 1+ ldb,  times jsr,  64 # addd,  d pshu, \ x sin
  d puls,  turning ldb,  times jsr,                           \ and y cos
  ,u++ addd,  aslb, rola,  a b tfr, sex,  next,
end-code

\ The BIOS looks for a vector's end every 7 cycles, and at some scales puts the beam out early.
: gapless ( scale1 -- scale2 ) dup 37 256ths 7 * tuck - -1 2 clamp + ;

: end? ( addr -- flag ) c@ 1 = ;

: nth-turn ( angle addr -- shape ) \ What a word made by ROTATIONS does.
  swap 63 and over @ * + cell+ ;

public
: draw ( shape -- ) \ Draw a shape, with its 0 0 at the pen.
  [ 1 ] sketched  _Draw_VLp_scale ;

: draw-scaled ( shape n -- ) \ Draw a shape at n sixteenths of its size; n is up to 255.
  [ 2 ] sketched
  swap count ramp-lag + 4 lshift rot 256ths ramp-lag -  1 254 clamp gapless  swap _Draw_VLp_b ;

: draw-turned ( shape angle -- ) \ Draw a shape, turned anticlockwise. A turn is 64.
  [ 2 ] sketched
  turn-by  count VIA_t1_cnt_lo c!
  begin dup end? 0= while
    dup 1+ @ turned  2 pick c@ if _Draw_Line_d else 0 _Mov_Draw_VL_d then  3 +
  repeat drop ;
