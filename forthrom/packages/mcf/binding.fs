\ Binding at compile time. While a selector waits, this package's handler takes the next word, and
\ runs or compiles the chosen code field. "Later" is 1 to compile and 0 to run, as in a request.

private
current-package @ constant mcf-package

: #fields ( xt -- n ) dup entry /entry + - /code-field / 1+ ;

: field-spelling ( xt field -- nt offset ) \ After its name, a header has a cell a field.
  over swap - /code-field / cells  swap xt>name tuck recipe-offset + ;

: data-address, ( field -- )
  dup per-task? if postpone up postpone @ then
  dup entry entry.data + @ literal,  per-task? if postpone + then ;

\ Compiling the data's address and then the method lets the optimiser see through both.
: method, ( field -- ) dup data-address, method@ compile, ;

: bare-jump, ( addr -- ) machine[ jsr, ]machine ;

: use-field ( i*x nt selector later -- j*x ) {: nt number later | xt field :}
  nt name>xt to xt  xt number own-field to field
  field 0= if
    xt number passes-on? 0= if nt number lacks then
    later if xt literal, number literal, postpone send else xt number send then exit
  then
  xt field field-spelling h@  dup fits? 0= if nt number lacks then
  later 0= if drop field execute exit then
  r-spelling = if field bare-jump,  lose-depth forget-pushes else field method, then ;

: word, ( xt -- ) \ The optimiser of an MCF word. A selector waits here only after POSTPONE.
  selector @ if no-inlining xt>name take-selector 1 use-field else method, then ;

: has-field? ( nt selector -- flag ) swap name>xt swap own-field 0<> ;

\ The words that parse a name, such as IS and ACTION-OF, reach the code fields through this.
: field-setter ( i*x nt request -- j*x ) dup 1 and {: nt request later :}
  spelt off  nt of-vector has-field? vector-step and
  request 2/ case
    0 of to-selector + nt swap later use-field endof
    1 of if nt of-vector later use-field
         else nt of-selector later use-field  later if postpone @ else @ then then endof
    2drop nt +to-selector later use-field 0
  endcase ;

\ Locals, and the values and deferred words of the base system and of other packages.

variable 'local-object   \ ( nt selector -- flag ) see storage.fs

: data-of ( nt later -- | addr ) {: nt later :}
  nt kind@ local-kind = if
    nt h.setter h@ ['] local-setter <> if nt of-selector lacks then
    nt local-position frame-address, exit
  then
  nt kind@ created-kind defer-kind 1+ within 0= if nt of-selector lacks then
  nt data@ later if literal, then ;

: use-setter ( i*x nt selector later -- j*x ) {: nt number later :}
  to-spelling fits? 0= if nt number lacks then
  nt kind@ local-kind = if
    later 0= if nt name>string -14 throw-about then
    nt number 'local-object perform if exit then
  then
  number of-selector = if nt later data-of exit then
  number to-selector <> number +to-selector <> and if nt number lacks then
  nt number to-selector = if store-now else add-now then later +  ['] ask-setter catch
  dup -32 = if nt number lacks then rethrow ;

: use-detached ( i*x nt selector later -- j*x ) {: nt number later :}
  nt name>xt number detached-field  dup 0= if nt number lacks then
  later if compile-name else interpret-name then ;

: apply ( i*x nt later -- j*x )
  take-selector swap  2 pick name>xt mcf? if use-field exit then
  2 pick h.setter h@ if use-setter else use-detached then ;

: apply-now ( i*x nt -- j*x ) 0 apply ;
: apply-later ( nt -- ) 1 apply ;
: no-postponing ( nt -- ) take-selector lacks ;
' apply-now ' apply-later ' no-postponing token-kind: selected-token

\ An immediate word runs with the selector still waiting, and may use it. Those of the rest of the
\ ROM never do, so apart from comments they are refused.
: leaves-selector? ( nt -- flag )
  dup special? 0= if drop false exit then
  dup h.setter h@ if kind@ mcf-kind = exit then
  dup name>xt dup ['] ( = swap ['] \ = or
  over h.package hc@ mcf-package = or  swap in-rom? 0= or ;

2variable last-token

: note-spelling ( -- ) \ A selector of the user's is the word before this one.
  spelling @ selector @ $ff and 0= or if exit then
  last-token 2@ find-word dup if dup in-rom? 0= and then spelling ! ;

: no-word ( c-addr u -- )
  take-selector {: text length number :}
  text length number? if text length number name-lacks then  text length -13 throw-about ;

: selector-handler ( c-addr u -- nt kind | 0 )
  selector @ 0= if 2dup last-token 2!  case-matters? if case-handler else 2drop 0 then exit then
  note-spelling  0 0 last-token 2!
  2dup find-word ?dup 0= if no-word then  nip nip
  dup leaves-selector? if word-token else selected-token then ;
