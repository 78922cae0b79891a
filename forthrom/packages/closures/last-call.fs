\ If a closure ends with a call, its copies of the captured values are dropped before that call.
\ Recursion through closures, as in Knuth's man-or-boy test, then takes a quarter less stack.

paged private
: address-given? ( plan -- flag ) 0 swap captured [: by-address flavour? or ;] each-local 0<> ;

: only-copies? ( -- flag ) \ Has the body nothing on the return stack that a callee could need?
  this-name @ h.plan h@  dup address-given? 0=
  swap h.captured-bytes h@ dup frame @ = swap rdepth @ = and and ;

: threaded? ( -- flag ) this-name @ kind@ dup indirect-kind = swap direct-kind = or ;

: ends-in-call? ( -- flag )
  threaded? 0= if flush then  last-call @ here =  last-label @ here <> and ;

: drop-before-call ( -- ) \ A call is a cell, after a JSR unless the code is a list.
  here 2 - code@  threaded? if -2 else -3 then dp +!
  frame @ drop-frame,  frame off  rdepth off
  threaded? if , else jsr, then  here last-call ! ;

: closure-ends? ( -- flag )
  level @ 0<>  closer @ ['] closure, = and  open-structures @ unreachable @ or 0= and ;

public
: ;] ( -- xt ) \ End a closure or a quotation.
  closure-ends? inlining @ and if only-copies? if ends-in-call? if drop-before-call then then then
  postpone ;] ; directive
