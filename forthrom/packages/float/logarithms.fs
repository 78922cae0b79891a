\ Exponentials, logarithms and the hyperbolic functions.

private
: ln2 ( -- w ) $b17217f8. 0 ;
: ln2-high ( -- w ) $b1721700. 0 ;    \ 24 bits, so that its product with a byte is exact
: ln2-low ( -- w ) $f7d1cf7a. -48 ;
: log2e ( -- w ) $b8aa3b29. 2 ;
: log10e ( -- w ) $de5bd8a9. -2 ;

: limited ( w1 n -- w2 ) \ At most 2^n in size.
  over 2/ over > if 1+ 2* swap 1 and or nip nip $80000000. rot else drop then ;

: exp-parts ( w1 -- w2 n ) \ e^w1 is (1 + w2) times 2^n.
  8 limited  wexponent -1 < if 0 else wdup log2e w* w>n then  dup >r
  if r@ n>w wswap wover ln2-high w* w-  wswap ln2-low w* w- then
  wdup exp-series w* r> ;

: joined ( w1 n -- w2 ) >r wone w+ r> wscale ;
: wexp ( w1 -- w2 ) exp-parts joined ;
: wexpm1 ( w1 -- w2 ) exp-parts ?dup if joined wone w- then ;

: small-lnp1 ( w1 -- w2 ) wdup wtwo w+ w/  wdup wsquare atanh-series w*  1 wscale ;

: ln-parts ( w1 -- w2 n ) \ ln w1 is w2 plus n times ln 2.
  2/ over $b505 u< if 1- 2 else 0 then  swap >r  wone w- small-lnp1 r> ;

: wln ( w1 -- w2 ) ln-parts ?dup if n>w ln2 w* w+ then ;
: wlnp1 ( w1 -- w2 ) wexponent -1 < if small-lnp1 else wone w+ wln then ;

: logarithm? ( -- flag ) ( F: r1 -- r1 | r2 ) \ If the logarithm is not finite, give it and false.
  class zero-class = if fdrop infinity fnegate false exit then
  negative? if fdrop nan then  class 0= ;

public
: fexp ( F: r1 -- r2 ) \ e to the power r1.
  nan? 0= if f>w wexp w>f then ;
: fexpm1 ( F: r1 -- r2 ) \ e to the power r1, less 1, accurate near zero.
  zero-or-nan? 0= if f>w wexpm1 w>f then ;
: fln ( F: r1 -- r2 ) \ The natural logarithm.
  logarithm? if f>w wln wzero? if wabs then w>f then ;
: flog ( F: r1 -- r2 ) \ The logarithm to base ten.
  logarithm? if f>w wln log10e w* wzero? if wabs then w>f then ;
: flnp1 ( F: r1 -- r2 ) \ The natural logarithm of 1 + r1, accurate near zero.
  class zero-class = if exit then
  fdup one f+ logarithm? if fdrop f>w wlnp1 w>f else fnip then ;

: fsinh ( F: r1 -- r2 ) \ The hyperbolic sine.
  nan? if exit then
  split-sign f>w wexpm1  wdup wdup wone w+ w/ w+  -1 wscale w>f ?fnegate ;
: fcosh ( F: r1 -- r2 ) \ The hyperbolic cosine.
  nan? if exit then
  f>w wexp  wone wover w/ w+  -1 wscale w>f ;
: ftanh ( F: r1 -- r2 ) \ The hyperbolic tangent.
  nan? if exit then
  split-sign f>w 1 wscale wexpm1  wdup wtwo w+ w/  w>f ?fnegate ;

: fasinh ( F: r1 -- r2 ) \ The inverse hyperbolic sine.
  class if exit then
  split-sign f>w  wdup wsquare wdup wone w+ wsqrt wone w+ w/ w+  wlnp1 w>f ?fnegate ;
: facosh ( F: r1 -- r2 ) \ The inverse hyperbolic cosine.
  fdup one f< if fdrop nan then  class if exit then
  f>w wone w-  wdup wdup wtwo w+ w* wsqrt w+  wlnp1 wabs w>f ;
: fatanh ( F: r1 -- r2 ) \ The inverse hyperbolic tangent.
  split-sign  fdup one relation case
    less of f>w  wone wover w- w/ 1 wscale wlnp1  -1 wscale w>f endof
    equal of fdrop infinity endof
    fdrop nan
  endcase ?fnegate ;

private
: whole? ( -- flag ) ( F: r -- r ) fdup fdup ftrunc f= ;
: odd? ( -- flag ) ( F: r -- r ) whole?  fdup f>w -1 wscale w>f whole? fdrop  0= and ;

: whole-power ( w1 n -- w2 ) \ By repeated squaring.
  dup 0< if negate recurse wone wswap w/ exit then
  dup 1 = if drop exit then
  dup 1 and if >r wdup r> 1- recurse w* else >r wsquare r> 2/ recurse then ;

\ The power of 2 in the base is raised apart from the rest, because that product is exact.
: any-power ( w-base -- w ) ( F: r -- )
  ln-parts >r  fdup f>w w*
  f>w r> n>w w* 11 limited  wdup w>n dup >r n>w w- ln2 w* w+  wexp r> wscale ;

: small-whole? ( -- flag ) ( F: r -- r ) fp @ @ biased-exponent 132 < dup if drop whole? then ;

: positive-power ( F: r1 r2 -- r3 )
  fover one f= if fdrop exit then
  fswap class if
    class zero-class = fdrop  negative? fdrop  = if infinity else zero then exit
  then
  f>w small-whole? if f>s whole-power else any-power then w>f ;

public
: f** ( F: r1 r2 -- r3 ) \ r1 to the power r2.
  fdup f0= fover one f= or if fdrop fdrop one exit then
  either-nan? if fdrop fdrop nan exit then
  fswap negative? if
    class 0= fswap whole? 0= and if fdrop fdrop nan exit then  odd? fswap
  else false then
  fabs fswap positive-power ?fnegate ;

: falog ( F: r1 -- r2 ) \ Ten to the power r1.
  10 s>f fswap f** ;
