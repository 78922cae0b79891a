\ Floats in source text: literals, defining words, and the answers of ENVIRONMENT?.

private
: float, ( F: r -- ) f>bits postpone 2literal postpone bits>f ;
: postpone-float ( F: r -- ) float, postpone float, ;

public
: fliteral ( F: r -- ) \ Compile r as a number.
  float, ; directive

' noop ' float, ' postpone-float
token-kind: float-token ( -- kind ) \ A handler gives this with a float.

: f, ( F: r -- ) \ Add a float to the dictionary.
  f>bits , , ;

: fvariable ( "name" -- ) \ Define a word that gives the address of a float, at first zero.
  1 floats buffer: ;

private
: fconstant, ( xt -- ) >body f@ float, ;
: fvalue, ( xt -- ) body-address, postpone f@ ;

: float-setter ( nt request -- ) ( F: r -- )
  dup 2/ case
    store-now 2/ of ['] f! endof
    add-now 2/ of ['] f+! endof
    2drop refuse
  endcase at-data ;

exportable
: (fvalue) ( addr -- ) ( F: -- r ) @ f@ ;
paged

public
: fconstant ( "name" -- ) ( F: r -- ) \ Define a word that gives r.
  f>bits create , ,  ['] f@ set-does>  ['] fconstant, set-optimizer ;

: fvalue ( "name" -- ) ( F: r -- ) \ Define a word that gives r, until TO changes it.
  f>bits create here 0 ,  1 floats reserve tuck swap !  dup latest @ data!  2!
  ['] (fvalue) set-does>  ['] fvalue, set-optimizer  ['] float-setter setter! ;

: ffield: ( n1 "name" -- n2 ) \ Define a field of one float.
  1 floats +field ;
: sffield: ( n1 "name" -- n2 ) \ Define a field of one IEEE single.
  1 sfloats +field ;
: dffield: ( n1 "name" -- n2 ) \ Define a field of one IEEE double.
  1 dfloats +field ;

environment set-current
true constant floating   true constant floating-ext   most-floats constant floating-stack
: max-float ( F: -- r ) $7f7fffff. bits>f ;

private
: has-exponent? ( c-addr u -- flag )
  bounds ?do i c@ >upper 'E' = if true unloop exit then loop false ;

: float-handler ( c-addr u -- kind | 0 ) ( F: -- r | )
  2dup has-exponent? base @ 10 = and if >float float-token and else 2drop 0 then ;

: empty-floats ( -- ) fp0 fp ! ;

: start-float ( -- )
  empty-floats  6 set-precision  ['] float-handler add-handler  ['] empty-floats on-error prepend ;
