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

paged
: float-methods ( -- )
  integer-index built-in-class  as integer>float >float final  drop
  float-index built-in-class
  as float-plus + final   as float-minus - final   as float= == final   as float< < final
  as float> > final   as float<= <= final   as float>= >= final   as float-times * final
  as float-divide / final   as float-neg neg final   as float-abs abs final
  as itself >float final   as float>integer >integer final   as show-float . final  drop ;

: use-floats ( -- ) ;

: parse-float ( c-addr u -- float true | false )
  >float dup if 6 float-index literal-object  dup float.bits + f!  swap then ;
