\ A word with several code fields. Each is an xt in its own right, and holds the xt of a method.
\
\          the address of a table of selectors, or 0
\   entry  PSHU D  LDD #data  JMP execute-x
\          ...
\   xt-10  LDX #method  BRA entry       code field 2, which selector 4 chooses
\   xt-5   LDX #method  BRA entry       code field 1, which selector 2 chooses
\   xt     LDX #method  BRA entry       code field 0
\   xt+5   the body

private
40 constant mcf-kind         41 constant bare-header-kind
42 constant mcf-value-kind   43 constant group-kind

-2 constant entry.table   3 constant entry.data   6 constant entry.jump   8 constant /entry
1 constant field.method   3 constant field.branch   5 constant /code-field
24 constant most-fields      \ as far as BRA reaches
op-pshu 8 lshift d-bits or constant op-pshu-d

: entry ( xt -- addr ) dup 4 + c@ 256 - + /code-field + ;
: method@ ( field -- xt ) field.method + @ ;

: address? ( xt -- flag ) \ Rather than a name token. A game may have words in the console's RAM.
  dup window-start u< swap $c800 $cc00 within or ;

: mcf? ( xt -- flag )
  dup address? if dup c@ op-ldx = if dup field.branch + c@ op-bra = if
    entry @ op-pshu-d = exit
  then then then drop false ;

: no-method ( addr -- ) -32 fail" the code field has no method" ;

\ A table lists the selectors of code fields 1, 2 and so on, and ends with 0.
: translate ( selector table -- n | 0 )
  dup >r begin dup @ while 2dup @ = if nip r> - 2/ 1+ exit then cell+ repeat  rdrop 2drop 0 ;

: field-number ( selector xt -- n | 0 )
  entry entry.table + @ ?dup if translate else dup 1 and 0= and 1 rshift then ;

: field-at ( xt selector -- field | 0 ) \ Whether or not it has a method yet.
  dup 0= if drop exit then
  over field-number  dup 1 most-fields within 0= if 2drop 0 exit then
  /code-field * over swap -  dup rot entry /entry + u>= and ;

: own-field ( xt selector -- field | 0 ) field-at dup if dup method@ ['] no-method <> and then ;

\ The same in a hurry, for any xt. It gives up on a word with a table.
code quick-field ( xt selector -- field | 0 )
  x pulu,  tsta, 0 l# bne,  1 # bitb, 0 l# bne,  window-start # cmpx, 0 l# bhs,
  0 ,x lda,  op-ldx # cmpa, 0 l# bne,  field.branch ,x lda,  op-bra # cmpa, 0 l# bne,
  field.branch 1+ ,x lda,  a,x leay,                      \ Y is 5 bytes before the entry
  /code-field ,y ldy,  op-pshu-d # cmpy, 0 l# bne,
  a,x leay,  /code-field entry.table + ,y ldy, 0 l# bne,
  nega,  /entry /code-field + # suba,  a pshs,            \ the bytes of the extra code fields
  lsrb,  /code-field # lda, mul,  ,s+ cmpb, 0 l# bhi,  tsta, 0 l# bne,
  negb,  b,x leax,  field.method ,x ldd,  ' no-method # cmpd, 0 l# beq,
  x d tfr,  next,
  0 l:  clra, clrb,  next,
end-code

near
label user-entry ( where the entry of a USER word jumps: its data is an offset )
  up addd,  execute-x jmp,
end-code
exportable

: per-task? ( xt -- flag ) entry entry.jump + @ user-entry = ;
