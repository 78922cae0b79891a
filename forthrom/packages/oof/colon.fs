\ The standard words that this dialect changes. They come last, and nothing after them is compiled.

private
: start-colon ( "name" -- ) braced off  :  current @ context! ;
: end-colon ( -- ) ?closed postpone ; ;

public
: exit ( -- ) \ Return from the definition, which must have closed each { .
  ?closed postpone exit ; directive
: ; ( -- ) \ End a definition, which must have closed each { .
  end-colon ; directive
: : ( "name" -- ) \ Start a definition, and make the CURRENT vocabulary CONTEXT.
  start-colon ;
