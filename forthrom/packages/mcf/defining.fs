\ CREATE in two halves, HEADER and CODEFIELDS.

private
: no-fields ( -- ) -21 fail" the word has a HEADER, but no CODEFIELDS" ;

: ?bare ( -- )
  latest @ last-header @ <>  latest @ kind@ bare-header-kind <> or
  -21 and fail" CODEFIELDS must follow HEADER" ;

: ?count ( n -- n ) dup 1 most-fields 1+ within 0= -24 and fail" a word has 1 to 24 code fields" ;

: fields-size ( n -- u ) /code-field * /entry + cell+ ;

: lay-field ( method entry -- ) op-ldx c, swap ,  op-bra c, here 1+ - c, ;

: describe ( xt n -- ) latest @ {: xt n nt :}
  0 nt h.page hc!  xt nt code-at  /code-field nt h.size h!  mcf-kind nt kind!  here nt data!
  nt recipe-offset n cells + header-bytes!
  n 0 do 0 nt dup recipe-offset i cells + h! loop
  ['] field-setter setter!  nt special? if xt set-compiler else ['] word, set-optimizer then ;

: lay-fields ( table n -- ) {: table n :}
  ?bare  n ?count fields-size ?room
  table ,  here  d-bits pshu,  dup n fields-size + cell - op-ldd immediate,  execute-x jmp,
  n 1 ?do ['] no-method over lay-field loop
  here ['] noop rot lay-field  n describe ;

: #selectors ( table -- n ) 0 begin 2dup cells + @ 0<> over most-fields < and while 1+ repeat nip ;

: data-at ( addr -- ) \ The latest word's methods get this, rather than its body.
  dup latest @ data!  latestxt entry entry.data + ! ;

: copy-code ( nt1 nt2 -- ) 2dup h.code copy-field  swap h.page hc@ swap h.page hc! ;

public
: header ( "name" -- ) \ Begin a word. CODEFIELDS must follow.
  most-fields fields-size ?room
  named  bare-header-kind over kind!  ['] no-fields xt>name swap copy-code ;

: codefields ( n -- ) \ Give the word that HEADER began n code fields. Its data may follow.
  0 swap lay-fields ;

: selector, ( -- ) \ Add the waiting selector to a table for TABLE-CODEFIELDS, which ends with 0.
  take-selector dup 0= -32 and fail" SELECTOR, must follow a selector" , ; immediate

: table-codefields ( table -- ) \ CODEFIELDS, with field 0 and one for each selector in the table.
  dup #selectors 1+ lay-fields ;

: alias ( "new" "old" -- ) \ Define another name for a word or a selector.
  parse-name parse-word -rot another-name ;

: forget ( "name" -- ) \ Forget a word, with all its code fields, and all that came after it.
  >in @ parse-nt name>xt swap >in !
  dup mcf? if entry entry.table + forget here - allot else drop forget then ;

: (s ( "text<paren>" -- ) \ A stack comment.
  postpone ( ; immediate
