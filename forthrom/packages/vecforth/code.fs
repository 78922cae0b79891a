\ VecForth's CODE words. There S is the data stack and U the return stack, the other way round from
\ here, and NEXT jumps through the list that Y points at. So a word starts by exchanging the two
\ stacks and pointing Y at a list of one cell, whose code changes them back.

private near
label return  u s exg,  a pshs,  $d0 # lda,  a dp tfr,  a pc puls,  end-code
table return-list  return ,  end-table

paged also assembler
: enter, ( -- ) u s exg,  return-list # ldy, ;
: leave, ( -- ) ,y++ [] jmp, ;
previous

: assembling? ( -- flag ) search-order c@ vecforth-words = ;
: leave-spellings ( -- ) vecforth-words order-without ;
: finish-code ( -- ) leave-spellings end-code ;

: routine-address ( c-addr u -- addr kind | 0 ) \ For a name such as _Wait_Recal.
  forth-wordlist find-in dup 0= if exit then
  dup h.package hc@ [ s" vectrex" package-named data@ ] literal <>  over optimizer@ 0= or if drop 0 exit then
  recall-routine routine @ cell-token ;

: routine-handler ( c-addr u -- addr kind | 0 ) \ Wait_Recal is the address that _Wait_Recal calls.
  dup 62 u> if 2drop 0 exit then
  s" _" 2swap [ s" joined" internals find-in name>xt ] literal execute  1 /string  over '_' swap c!  routine-address ;

: operand-handler ( c-addr u -- addr kind | 0 ) \ In machine code, either name is the address.
  assembling? 0= if 2drop 0 exit then
  2dup find-name 1 first-rom-nt within if 2drop 0 exit then
  over c@ '_' = if routine-address else routine-handler then ;

: start-vecforth ( -- )
  ['] routine-handler add-handler  ['] operand-handler add-first-handler
  ['] leave-spellings on-abandon prepend ;

vecforth-words set-current
: next ( -- ) leave, ;
: next, ( -- ) leave, ;
: ;c ( -- ) finish-code ;
: end-code ( -- ) finish-code ;

public
: asm: ( -- ) \ Start machine code that has no name, in VecForth's spellings, up to ;C.
  begin-machine-code  nameless here over code-at open-code  vecforth-words >order ;

: code ( "name" -- ) \ Start a word in machine code, with VecForth's registers and spellings, up to ;C.
  code enter,  vecforth-words >order ;
