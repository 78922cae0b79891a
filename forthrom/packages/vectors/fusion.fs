\ Compiling a trace into one loop, and the cache of such loops.
\ X is the offset into every vector. Their addresses change from run to run, so the loop comes
\ with a prologue that writes them into its instructions.

private
\ An entry starts with a link to the next.
: c.code ( entry -- addr ) 2 + ;
4 constant c.promises   \ NEXT-PROMISE, which tells how many keys follow

2400 constant /cache   \ the longest loop fits, because no step takes 100 bytes
variable cache   variable entries   4 buffer: cache-space   variable #fused
most-promises 3 * 4 * constant /patches
variable patches   variable next-patch   \ pairs: where in the code, and which field of a promise

variable this-promise
: field ( offset -- addr ) this-promise @ + ;

: empty-cache ( -- ) entries off  cache @ /cache + cache @ cache-space 2! ;

code fits? ( entry -- flag ) \ Is it for this trace?
  d x tfr,  c.promises ,x leax,  ,x++ ldd,  next-promise subd,  1 l# bne,  promises ldy,
  begin,
    ,x++ ldd,  p.opcode ,y subd,  1 l# bne,  ,x++ ldd,  p.first-promise ,y subd,  1 l# bne,
    ,x++ ldd,  p.second-promise ,y subd,  1 l# bne,  /promise ,y leay,  next-promise cmpy,
  eq until,  -1 # ldd,  next,
  1 l:  clra,  clrb,  next,
end-code

: cached ( -- entry | 0 ) entries begin @ dup while dup fits? until then ;

also assembler

\ A place is an address in a promise and a flag: does it hold a vector, rather than the element?
: place ( promise-offset vector-offset scalar-form -- addr flag )
  rot field @ ?dup if nip nip p.element + false exit then
  form = if drop p.scalar field false else field true then ;

: first-place ( -- addr flag ) p.first-promise p.first-vector sv-form place ;
: second-place ( -- addr flag ) p.second-promise p.second-vector vs-form place ;

: access, ( xt addr flag -- )
  0= if swap execute exit then
  >r $7fff ,x swap execute  r> here 2 - next-patch @ 2!  4 next-patch +! ;

: point, ( addr flag -- ) if ['] leay, swap true access, else # ldy, then ;

: load, ( addr flag -- )
  width case
    1 of ['] ldb, -rot access, endof
    2 of ['] ldd, -rot access, endof
    >r point,  long-from-y jsr,  r>
  endcase ;

: save, ( addr flag -- )
  width case
    1 of ['] stb, -rot access, endof
    2 of ['] std, -rot access, endof
    >r point,  long-to-y jsr,  r>
  endcase ;

: in-register? ( -- flag ) p.first-promise field @  /promise negate field = ;

: needed-later? ( -- flag ) \ Other than as the next step's first operand.
  next-promise @ /promise field ?do
    i p.second-promise + @ this-promise @ =
    i p.first-promise + @ this-promise @ =  i /promise field <> and  or if true unloop exit then
  /promise +loop false ;

\ A product of cells needs three MULs in general. A trace can know better.
: square, ( -- ) \ The two cross products are the same.
  partial stb,  mul,  aslb,  partial 1+ stb,  partial lda,  a b tfr,  mul,  partial 1+ adda, ;

: scaled, ( -- ) \ The scalar has a fixed address, and its high byte is often zero.
  p.scalar field {: high :}
  partial stb,  high 1+ ldb,  mul,  high lda,  ne if,
    partial 1+ stb,  partial ldb,  mul,  partial 1+ addb,
  then,  partial 1+ stb,  partial lda,  high 1+ ldb,  mul,  partial 1+ adda, ;

: fused-element, ( -- )
  operator opsquare = if square, exit then
  operator op* = width 2 = and form vs-form = and if scaled, else element, then ;

: step, ( -- )
  p.opcode field @ opcode !
  in-register? 0= if first-place load, then  fused-element,
  wanted has? if p.result field true save, then
  needed-later? if p.element field false save, then ;

: fused-loop, ( -- )
  [: second-place access, ;] is with-operand  [: second-place point, ;] is point-y
  patches @ next-patch !
  begin,
    all-promises do i this-promise ! step, /promise +loop  width ,x leax,  loop-end cmpx,
  eq until,  rts, ;

: prologue, ( loop -- ) next-patch @ patches @ ?do i 2@ swap ldd, std, 4 +loop  jmp, ;

previous

: keys, ( -- ) next-promise @ ,  all-promises do i p.opcode + /key bytes, /promise +loop ;

: entry, ( -- )
  here {: entry :}  entries @ ,  0 ,  keys,
  here fused-loop,  here entry c.code !  prologue,  entry entries ! ;

\ The user may be in the middle of a definition, even one in machine code.
: add-entry ( -- flag ) \ False if the cache is full.
  this-space @ #open @ 2>r  cache-space use-space
  clear-operand ['] entry, catch clear-operand  2r> #open ! use-space  0= ;

: fuse ( -- entry ) add-entry 0= if empty-cache add-entry drop then  1 #fused +!  entries @ ;

: fused-entry ( -- entry ) cached ?dup 0= if fuse then ;
