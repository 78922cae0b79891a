\ The circular functions. Angles are in radians.

private
: wpi ( -- w ) $c90fdaa2. 4 ;
: half-pi ( -- w ) wpi -1 wscale ;
: tan-pi/8 ( -- w ) $d413ccd0. -2 ;

: byte-scaled ( w -- ud n ) \ Its size is ud/2^32 times 256^n. A float loses no bits by this.
  2/ dup negate 7 and dup >r + 3 rshift  r> swap >r 0 ?do ud2/ loop r> ;

: fraction>w ( ud-low ud-high -- w )
  dup 255 u> if long>wide 3 roll drop else 2swap 2>r 0 >wide 2r> -64 >wide w+ then ;
: dinvert ( xd1 -- xd2 ) invert swap invert swap ;

: reduced ( -- w n ) ( F: r -- ) \ The size of r is n quarter turns plus w, which is within pi/4.
  f>w wabs  wexponent 0< if 0 exit then
  byte-scaled quarter-turns  over 0< if 1+ >r dinvert 2swap dinvert 2swap fraction>w wnegate
  else >r fraction>w then  half-pi w* r> ;

: wsin ( w1 -- w2 ) wdup wsquare wnegate sin-series w* ;
: wcos ( w1 -- w2 ) wsquare wnegate cos-series ;

: sine ( w1 n -- w2 ) \ Of n quarter turns plus w1.
  dup >r 1 and if wcos else wsin then  r> 2/ 1 and xor ;

: angle? ( -- flag ) ( F: r -- r | nan ) class infinite-class < dup 0= if fdrop nan then ;
: sine-cosine ( -- w-sine w-cosine ) ( F: r -- )
  negative? >r reduced >r  wdup r@ 1+ sine wswap r> sine r> 1 and xor wswap ;

public
: pi ( F: -- r ) \ 3.1415927.
  $40490fdb. bits>f ;

: fsin ( F: r1 -- r2 ) \ The sine.
  angle? if negative? reduced sine w>f ?fnegate then ;
: fcos ( F: r1 -- r2 ) \ The cosine.
  angle? if reduced 1+ sine w>f then ;
: fsincos ( F: r1 -- r2 r3 ) \ The sine, and above it the cosine.
  angle? if sine-cosine wswap w>f w>f else fdup then ;
: ftan ( F: r1 -- r2 ) \ The tangent.
  angle? if sine-cosine w/ w>f then ;

private
: small-atan ( w1 -- w2 ) wdup wsquare wnegate atan-series w* ;
: w2dup ( w1 w2 -- w1 w2 w1 w2 ) wover wover ;

: first-octant ( w-y w-x -- w ) \ For 0 <= y <= x.
  w2dup tan-pi/8 w* w< if w/ small-atan exit then
  w2dup w+ 2>r >r  w- r> 2r> w/ small-atan  wpi -2 wscale w+ ;

: first-quadrant ( w-y w-x -- w )
  4 pick 0= if wdrop exit then
  w2dup wswap w< if wswap first-octant wnegate half-pi w+ else first-octant then ;

: angle ( w-y w-x -- w )
  dup 1 and >r wabs  wswap dup 1 and r> 2>r wabs wswap  first-quadrant
  r> if wnegate wpi w+ then  wabs r> or ;

: other-side ( w1 -- w2 ) \ Of a right triangle whose hypotenuse is 1.
  wabs wone wover w- wswap wone w+ w* wsqrt wabs ;

: ratio? ( -- flag ) ( F: r -- r | nan ) fdup fabs one f<= dup 0= if fdrop nan then ;

public
: fatan2 ( F: r1 r2 -- r3 ) \ The angle, from -pi to pi, of the point with y r1 and x r2.
  either-nan? if fdrop fdrop nan else f>w f>w wswap angle w>f then ;
: fatan ( F: r1 -- r2 ) \ The inverse tangent.
  one fatan2 ;
: fasin ( F: r1 -- r2 ) \ The inverse sine.
  ratio? if f>w wdup other-side angle w>f then ;
: facos ( F: r1 -- r2 ) \ The inverse cosine.
  ratio? if f>w wdup other-side wswap angle w>f then ;
