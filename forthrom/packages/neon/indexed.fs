\ The indexed area of the running method's object.

private exportable
$1000 constant longest-named   \ a larger cell under the object's address is no length

: out-of-range ( index area -- ) [ no-inlining ] bad-index complain ;
: wide-element ( index area -- addr ) tuck @ * + area.elements + ;

near
table no-area  0 , 0 ,  end-table

label area>x   \ keeps D
  mp ldx,  d pshs,  2 ,x ldd,  longest-named 8 rshift # cmpa,
  lo if,  0 ,x addd,  d x tfr,  d pc puls,  then,
  no-area # ldx,  d pc puls,
end-code

label refused   \ the index in D
  area>x bsr,  d pshu,  x d tfr,  ' out-of-range call,
end-code

label checked-area>x   \ the index is in D
  mp ldx,  2 ,x ldy,  eq if,  0 ,x ldx,  else,  area>x bsr,  then,
  area.limit ,x cmpd,  refused bhs,  rts,
end-code

code (at1) ( index -- char )
  checked-area>x bsr,  d,x leax,  clra,  area.elements ,x ldb,  next,
end-code

code (to1) ( char index -- )
  checked-area>x bsr,  d,x leax,  d pulu,  area.elements ,x stb,  d pulu,  next,
end-code

code (^elem) ( index -- addr )
  checked-area>x bsr,  0 ,x ldy,  2 # cmpy,
  eq if,  aslb, rola,  d,x leax,  area.elements ,x leax,  x d tfr,  next,  then,
  d pshu,  x d tfr,  ' wide-element call,  next,
end-code

public
code ixdata ( -- addr ) \ The indexed area's header: the width of an element, and their number.
  d pshu,  area>x bsr,  x d tfr,  next,
end-code

\ ELEMENTS.FS says how these three are compiled.
exportable
: at1 ( index -- char ) \ Fetch an element that is one byte wide.
  (at1) ;
: to1 ( char index -- ) \ Store an element that is one byte wide.
  (to1) ;
: ^elem ( index -- addr ) \ The address of an element. Out of range, it throws -11.
  (^elem) ;

: idxbase ( -- addr ) \ The address of the first indexed element.
  ixdata area.elements + ;
: limit ( -- n ) \ The number of indexed elements; 0 if the object has no indexed area.
  ixdata area.limit + @ ;
