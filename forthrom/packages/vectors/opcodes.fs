\ An opcode is one cell that says all about an operation: a type, a form and an operator, added up.

private
\ Types. The low three bits are an element's bytes.
$08 constant unsigned   $10 constant floating   $80 constant any-width
1 constant b-type   1 unsigned + constant ub-type
2 constant w-type   2 unsigned + constant uw-type
4 constant l-type   4 floating + constant sf-type
1 any-width + constant bit-type

\ Forms: which of the two operands are vectors, and which are scalars.
$00 constant vv-form   $20 constant vs-form   $40 constant sv-form   $60 constant v-form

\ Operators.
$2000 constant commutes   $4000 constant divides   $8000 constant wanted
$0000 commutes + constant op+      $0100 constant op-               $0200 commutes + constant op*
$0300 divides + constant op/       $0400 divides + constant opmod
$0500 commutes + constant opmin    $0600 commutes + constant opmax
$0700 constant opnegate            $0800 constant opabs
$0900 constant oplshift            $0a00 constant oprshift          $0b00 constant oparshift
$0c00 commutes + constant op=      $0d00 commutes + constant op<>
$0e00 constant op<   $0f00 constant op>   $1000 constant op<=   $1100 constant op>=
$1200 commutes + constant opand    $1300 commutes + constant opor   $1400 commutes + constant opxor
$1500 constant opinvert
$1600 constant opsquare   \ in a trace: cells times themselves

\ The operation in hand. An operand that is not a vector is 0.
variable opcode   variable first   variable second
4 buffer: scalar

: width ( -- u ) opcode @ 7 and ;
: form ( -- form ) opcode @ v-form and ;
: operator ( -- operator ) opcode @ $7f00 and ;
: has? ( bit -- x ) opcode @ and ;

variable loop-end

: ?whole-elements ( v -- ) length width 1- and if unsuited then ;
