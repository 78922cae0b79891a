\ USER and LOCAL, which say where the next value or deferred word keeps its data.

private
: definer? ( nt | 0 -- flag )
  dup if name>xt >r
    r@ ['] value =  r@ ['] 2value = or  r@ ['] defer = or  r> ['] object-defer = or
  then ;

: definer-follows? ( -- flag ) >in @ parse-name find-name swap >in ! definer? ;

: parse-definer ( "name" -- xt )
  parse-word dup definer? 0= if name>string -32 fail-about" LOCAL does not go with the word" then
  name>xt ;

: for-each-task ( i*x xt "name" -- ) per-task on execute ;

: user, ( "definer" | -- )
  definer-follows? if parse-definer literal, postpone for-each-task else postpone user then ;

\ A local's optimiser gets its name token.
: local-address, ( nt -- ) local-position frame-address, ;
: local-defer, ( nt -- ) local, postpone execute ;
: local-object, ( nt -- ) local-address, postpone perform ;
: local-pair, ( nt -- ) local-address, postpone 2@ ;

: local-pair-setter ( nt request -- )
  case
    store-later of local-address, postpone 2! endof
    add-later of local-address, postpone 2+! endof
    swap refuse
  endcase ;

: local-defer-setter ( nt request -- )
  case
    store-later of local-position frame!, endof
    fetch-later of local, endof
    swap refuse
  endcase ;

: local-field, ( nt selector -- flag ) {: nt number :}   \ true if it has compiled the selector
  nt h.compiler h@ {: optimizer :}
  optimizer ['] local-object, = if
    number object-method  dup 0= number vector-step u>= and if nt number lacks then
    nt local-address,  ?dup if compile, else number literal, postpone pass-on then  true exit
  then
  optimizer ['] local-defer, = optimizer ['] local-pair, = or  number of-selector = and
  dup if nt local-address, then ;
' local-field, 'local-object !

: new-local ( optimizer setter "name" -- ) \ It takes the top cell.
  parse-name dup 0= -16 ?throw local-header  dup bind-local
  tuck h.setter h!  h.compiler h! ;

: unset, ( -- ) ['] unset-defer literal, ;

: declare-local ( "definer" "name" -- )
  parse-definer case
    ['] value of ['] local, ['] local-setter endof
    ['] 2value of postpone swap postpone >r  ['] local-pair, ['] local-pair-setter endof
    ['] defer of unset,  ['] local-defer, ['] local-defer-setter endof
    unset, postpone >r unset,  ['] local-object, ['] local-defer-setter rot
  endcase new-local ;

public
: user ( "name" -- ) \ Before VALUE, 2VALUE or a DEFER: a copy for each task. Alone, a variable.
  definer-follows? if parse-definer for-each-task else user then ;  ' user, set-compiler

: local ( "definer" "name" -- ) \ Before VALUE, 2VALUE or a DEFER: each call has its own copy.
  parse-definer for-each-task ;  ' declare-local set-compiler
