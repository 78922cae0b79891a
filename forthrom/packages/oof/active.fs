\ The active object. THROW restores it.

public exportable
: O! ( object -- ) \ Make an object the active one.
  op ! ;
: O@ ( -- object ) \ The active object.
  op @ ;
: ^ ( offset -- addr ) \ An address from an offset in the active object.
  op @ + ;
: -^ ( addr -- offset ) \ An offset in the active object from an address.
  op @ - ;

paged
: O>R ( -- ) ( R: -- object ) \ Save the active object on the return stack.
  postpone op postpone @ postpone >r ; directive
: R>O ( -- ) ( R: object -- ) \ Make the object on the return stack the active one.
  postpone r> postpone op postpone ! ; directive

private
\ In a definition, the compiler checks that the braces match.
variable braced   \ the last definition that had them

: pushed ( -- u | -1 ) \ The bytes on the return stack above the locals, if that is known.
  rdepth-lost @ dead? or if -1 else rdepth @ frame @ - 0 max then ;

: open, ( -- ) this-name @ braced !  postpone O>R postpone op postpone ! ;
: close, ( -- ) pushed 0= -22 and fail" } has no {"  postpone R>O ;
: ?closed ( -- ) braced @ this-name @ = pushed 0> and -22 and fail" { has no }" ;

\ At the prompt, the objects wait on a small stack.
8 constant most-opened
most-opened cells buffer: opened   variable #opened

: close-all ( -- ) #opened @ if opened @ op ! then  #opened off ;

\ { interprets the rest of the line itself, so that an error there closes it.
public
: { ( object -- ) \ Make an object the active one, up to }.
  depth 1 < -4 ?throw  #opened @ most-opened = nested-too-deep ?throw
  #opened @ >r  op @ r@ cells opened + !  1 #opened +!  op !
  ['] interpret catch  dup if r@ #opened @ min #opened ! then  rdrop rethrow ;
' open, set-compiler

: } ( -- ) \ Go back to the object that was active before {.
  #opened @ 0= -22 and fail" } has no {"  -1 #opened +!  #opened @ cells opened + @ op ! ;
' close, set-compiler
