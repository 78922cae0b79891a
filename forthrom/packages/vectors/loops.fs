\ Defining the operations. Each word is a call of DISPATCH, its opcode, and a loop of its own,
\ in which X, Y and U point at the first operand, the second and the result.

private
variable element-type   \ of the words being defined
variable 'dispatch   variable 'fetch-long   variable 'store-long
variable y-unstepped

also assembler

: y-steps? ( -- flag ) form vs-form <> ;
: read-at-y ( xt -- ) >r y-steps? if width 1 = if ,y+ else ,y++ then else 0 ,y then r> execute ;
: leave-y ( -- ) y-steps? y-unstepped ! ;

: first-operand ( -- operand ) form sv-form = if scalar else width 1 = if ,x+ else ,x++ then then ;

: fetch-first, ( -- )
  width case
    1 of first-operand ldb, endof
    2 of first-operand ldd, endof
    form sv-form = if scalar # ldx, then  'fetch-long @ jsr,
  endcase ;

: store-result, ( -- )
  width case
    1 of ,u+ stb, endof
    2 of ,u++ std, endof
    'store-long @ jsr,
  endcase ;

: simple-loop, ( -- )
  ['] read-at-y is with-operand  ['] leave-y is point-y  y-unstepped off
  begin,
    fetch-first, element, store-result,  y-unstepped @ if width ,y leay, then
  loop-end cmpu,  eq until,  rts, ;

: operation: ( operator form "name" -- )
  + element-type @ + opcode !  code  'dispatch @ jsr,  opcode @ ,  simple-loop,  end-code ;

\ The bodies of the shifts in routines.fs.
: shift-routine, ( bit-xt byte-xt -- ) {: by-bit by-byte :}
  x pshs,  0 ,y ldx,  16 # cmpx,  hi if, 16 # ldx, then,
  begin,  8 # cmpx,  hs while,  by-byte execute  -8 ,x leax,  repeat,
  0 ,x leax,  ne if,  begin,  by-bit execute  -1 ,x leax,  eq until,  then,  x pc puls, ;
: left, ( -- ) [: aslb, rola, ;] [: b a tfr, clrb, ;] shift-routine, ;
: right, ( -- ) [: lsra, rorb, ;] [: a b tfr, clra, ;] shift-routine, ;
: signed-right, ( -- ) [: asra, rorb, ;] [: a b tfr, sex, ;] shift-routine, ;

previous

: vv: ( operator "name" -- ) vv-form operation: ;
: vs: ( operator "name" -- ) vs-form operation: ;
: sv: ( operator "name" -- ) sv-form operation: ;
: v: ( operator "name" -- ) v-form operation: ;
: same: ( xt "name" -- ) >r : r> compile, postpone ; ;
