\ The R and U code fields of the stack operators. Each brings the cells that the operator takes from
\ the other stack, runs the operator, and puts back those that it gives.

private exportable
\ A user stack grows down. Its pointer, which is kept at addr, is the address of its top cell.
: pop-cells ( addr n -- xn ... x1 addr ) cells over @ {: addr size top :}
  size addr +!  top dup size + cell - do i @ -2 +loop  addr ;
: push-cells ( xn ... x1 addr n -- ) cells {: addr size :}
  size negate addr +!  addr @ size bounds ?do i ! cell +loop ;

: roll-cells ( u addr -- ) \ ROLL on the cells from addr up.
  swap cells 2dup + @ {: top size x :}  top dup cell+ size move  x top ! ;
paged

: from-return, ( n -- )
  case
    1 of postpone r> endof
    2 of postpone 2r> endof
    3 of postpone 2r> postpone r> postpone -rot endof
    4 of postpone 2r> postpone 2r> postpone 2swap endof
    6 of 4 recurse postpone 2r> postpone 2rot postpone 2rot endof
  endcase ;

: to-return, ( n -- )
  case
    1 of postpone >r endof
    2 of postpone 2>r endof
    3 of postpone rot postpone >r postpone 2>r endof
    4 of postpone 2swap postpone 2>r postpone 2>r endof
    6 of postpone 2rot postpone 2>r 4 recurse endof
  endcase ;

: on-return-stack, ( in out xt -- ) rot from-return, compile, to-return, ;

: stack-operator ( in out "name" -- ) ' {: in out xt :}
  r-spelling xt open-detached
    in literal, out literal, xt literal, postpone on-return-stack,  postpone ; directive
  exportable  u-spelling xt open-detached
    in literal, postpone pop-cells postpone >r  xt compile,
    postpone r> out literal, postpone push-cells  postpone ;  paged ;

1 2 stack-operator dup     1 0 stack-operator drop    2 2 stack-operator swap
2 3 stack-operator over    3 3 stack-operator rot     3 3 stack-operator -rot
2 1 stack-operator nip     2 3 stack-operator tuck    2 4 stack-operator 2dup
2 0 stack-operator 2drop   4 4 stack-operator 2swap   4 6 stack-operator 2over
6 6 stack-operator 2rot

field> r ?dup ( -- ) postpone r@ postpone if postpone r@ postpone >r postpone then ; directive
field> r pick ( -- )
  postpone r> postpone cells postpone rp@ postpone + postpone @ postpone >r ; directive
field> r roll ( -- ) postpone r> postpone rp@ postpone roll-cells ; directive

exportable
field> u ?dup ( addr -- ) dup @ @ ?dup if swap 1 push-cells else drop then ;
field> u pick ( addr -- ) @ dup @ 1+ cells over + @ swap ! ;
field> u roll ( addr -- ) 1 pop-cells @ roll-cells ;
paged
