\ The class Float. An operation on a Float and an Integer gives a Float.

private exportable
: unbox ( x -- ) ( F: -- r ) dup integer? if 2/ s>f else float-index ?is float.bits + f@ then ;
: box ( -- float ) ( F: r -- ) 6 float-index temporary-object  dup float.bits + f! ;
: operands ( x1 x2 -- ) ( F: -- r1 r2 ) swap unbox unbox ;

: float-plus ( x1 x2 -- float ) operands f+ box ;
: float-minus ( x1 x2 -- float ) operands f- box ;
: float-times ( x1 x2 -- float ) operands f* box ;
: float-divide ( x1 x2 -- float ) operands f/ box ;
: float-neg ( x -- float ) unbox fnegate box ;
: float-abs ( x -- float ) unbox fabs box ;
: float< ( x1 x2 -- flag ) operands f< boolean ;
: float> ( x1 x2 -- flag ) operands f> boolean ;
: float<= ( x1 x2 -- flag ) operands f<= boolean ;
: float>= ( x1 x2 -- flag ) operands f>= boolean ;
: float= ( x1 x2 -- flag )
  over integer? 2 pick float-index is-a? or if operands f= else 2drop false then boolean ;
: float>integer ( float -- integer ) unbox f>s >tagged ;
: integer>float ( n -- float ) unbox box ;
: show-float ( float -- ) unbox f. ;

: write-float ( stream float -- stream ) \ As F. shows it, less the space and a last point.
  text-index blank-buffer swap ['] show-float printed  -1 over array.length + +!
  dup length over nth '.' tagged = if -1 over array.length + +! then  write ;

functions
: sqrt ( x -- float ) \ The square root.
  unbox fsqrt box ;
: powf ( x1 x2 -- float ) \ x1 to the power x2.
  operands f** box ;
: inv ( x -- float ) \ The reciprocal.
  1e unbox f/ box ;
: exp ( x -- float ) \ e to the power x.
  unbox fexp box ;
: ln ( x -- float ) \ The natural logarithm.
  unbox fln box ;
: log ( x -- float ) \ The logarithm to base 10.
  unbox flog box ;
: sin ( x -- float ) \ The sine of x radians.
  unbox fsin box ;
: cos ( x -- float ) \ The cosine of x radians.
  unbox fcos box ;
: tan ( x -- float ) \ The tangent of x radians.
  unbox ftan box ;
: asin ( x -- float ) \ The angle whose sine is x.
  unbox fasin box ;
: acos ( x -- float ) \ The angle whose cosine is x.
  unbox facos box ;
: atan ( x -- float ) \ The angle whose tangent is x.
  unbox fatan box ;
: asRadian ( x -- float ) \ Degrees as radians.
  unbox pi f* 180e f/ box ;
: asDegree ( x -- float ) \ Radians as degrees.
  unbox 180e f* pi f/ box ;
: Pi ( -- float ) \ The number pi.
  pi box ;
: floor ( x -- n ) \ The greatest Integer that is at most x.
  unbox floor f>s >tagged ;
: ceil ( x -- n ) \ The least Integer that is at least x.
  unbox fnegate floor f>s negate >tagged ;
: asFloat ( x -- float ) \ A number or a string as a Float; null if the string is not one.
  dup text? if string>text >float if box else 0 then else [send] >float then ;

private paged
: float-methods ( -- )
  integer-index built-in-class  as integer>float >float final  drop
  float-index built-in-class
  as float-plus + final   as float-minus - final   as float= == final   as float< < final
  as float> > final   as float<= <= final   as float>= >= final   as float-times * final
  as float-divide / final   as float-neg neg final   as float-abs abs final
  as itself >float final   as float>integer >integer final   as show-float . final
  as write-float << final  drop ;

: use-floats ( -- ) ;

: parse-float ( c-addr u -- float true | false )
  >float dup if 6 float-index literal-object  dup float.bits + f!  swap then ;
