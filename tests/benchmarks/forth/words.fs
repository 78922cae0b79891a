\ The cycles that common words take, and one program in each threading model, as Markdown tables.
needs threading
require table.fs

variable cell-a   0 value value-a   defer deferred   ' noop is deferred
create area 256 allot

\ The code runs between two points where the stack is settled, on cells whose values it cannot see.
: measure ( c-addr u -- cycles )
  2>r :noname 2r> evaluate postpone ; >r  depth >r  1234 56 area 7 area  r> r> swap >r
  cycles drop  r> swap >r >r begin depth r@ > while drop repeat rdrop r> ;

: row ( "code" -- )
  '|' parse -trailing 2dup code|  measure number| cr ;

heading Code | Cycles
row dup |  row drop |  row swap |  row over |  row rot |  row 5 |
row + |  row 5 + |  row - |  row and |  row 2* |  row < |  row 0= |
row * |  row 10 * |  row um* |  row / |  row 8 / |
row @ |  row c@ |  row ! |  row cell-a @ |  row cell-a ! |  row 1 cell-a +! |
row value-a |  row to value-a |  row deferred |
row >r r> |  row {: x :} x |  row < if then |  row dup 5 < if then |
row 100 0 do loop |  row 100 0 do i cell-a ! loop |
row 20 allocate drop free |  row area 256 0 fill |  row area 128 + area 128 move |

: program ( -- c-addr u )
  s" : fib dup 2 < if exit then dup 1- recurse swap 2 - recurse + ;" ;

: model ( "name" -- )
  parse-name 2dup code|  s" marker undo" evaluate evaluate
  here program evaluate here swap - number|
  s" 15 ' fib cycles figure| drop undo" evaluate cr ;

heading Model | Bytes, with the primitives that it needs | Cycles for `15 fib`
model indirect-threaded  model direct-threaded  model subroutine-threaded  model native
