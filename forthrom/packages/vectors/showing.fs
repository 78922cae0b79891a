\ Showing a vector's elements.

private
: .elements ( xt type -- ) ( V: v -- ) {: show type :}
  real-top  type opcode !  dup ?whole-elements  contents
  bounds ?do i show execute type 7 and +loop  vdrop ;

public
: b.v ( V: v -- ) \ Show a vector as signed bytes.
  [: c@ widened . ;] b-type .elements ;
: ub.v ( V: v -- ) \ Show a vector as unsigned bytes.
  [: c@ . ;] ub-type .elements ;
: w.v ( V: v -- ) \ Show a vector as signed cells.
  [: @ . ;] w-type .elements ;
: uw.v ( V: v -- ) \ Show a vector as unsigned cells.
  [: @ u. ;] uw-type .elements ;
: l.v ( V: v -- ) \ Show a vector as double cells.
  [: 2@ d. ;] l-type .elements ;
: sf.v ( V: v -- ) \ Show a vector as floats.
  [: f@ f. ;] sf-type .elements ;
