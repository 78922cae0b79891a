\ Showing a closure, from its address alone.

paged private
: closure-body ( xt -- xt' ) dup cell+ @  dup do-create = if drop 2 cells + @ else nip then ;

: closure-plan ( xt -- plan | 0 )
  dup paged? over @ closure-mark <> or if drop 0 exit then
  closure-body xt>name dup if h.plan h@ then
  dup if dup kind@ closure-kind = and then ;

: .region ( addr -- )
  dup frontier u< if drop ." dictionary" exit then
  rp@ rp0 @ within if ." locals stack" else ." heap" then ;

: run-float-word ( i*x c-addr u -- j*x ) float-word name>xt execute ;

: .value ( addr nt -- )
  type@ case
    double-type of 2@ d. endof
    float-type of s" f@" run-float-word s" f." run-float-word endof
    swap ?
  endcase ;

: .captured ( addr nt n -- )
  dup 0= if drop 2drop exit then
  >r 2dup h.link h@ r> 1- recurse
  dup name>string type ." ="  tuck offset@ + swap .value ;

public
: .closure ( xt -- ) \ Show where a closure is, and its captured names and values.
  dup closure-plan dup 0= -12 and fail" not a closure"
  over .region ." : "  tuck h.values h@ + swap captured .captured ;
