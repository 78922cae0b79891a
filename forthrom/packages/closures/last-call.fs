\ If a closure ends with a call, its copies of the captured values are dropped before that call.
\ Recursion through closures, as in Knuth's man-or-boy test, then takes a quarter less stack.

paged private
: address-given? ( plan -- flag ) 0 swap captured [: by-address flavour? or ;] each-local 0<> ;

: only-copies? ( -- flag ) \ Has the body nothing on the return stack that a callee could need?
  this-name @ h.plan h@  dup address-given? 0=
  swap h.captured-bytes h@ dup frame @ = swap rdepth @ = and and ;

: closure-ends? ( -- flag )
  level @ 0<>  closer @ ['] closure, = and  open-structures @ dead? or 0= and ;

public
: ;] ( -- xt ) \ End a closure or a quotation.
  closure-ends? inlining @ and if only-copies? if drop-frame-early then then
  postpone ;] ; directive
