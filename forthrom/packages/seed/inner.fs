\ An indirect-threaded inner interpreter in high-level Forth, after Ulrich Hoffmann. A cell of a
\ thread is the address of a code field, and a code field holds the xt of an ordinary word.

public
variable thread-ip ( -- addr ) \ Holds the address of the running thread's next cell, or 0.
variable thread-w ( -- addr ) \ Holds the address of the code field that THREAD-STEP last fetched.

private
32 constant most-returns
variable returns   variable #returns

: push-return ( x -- )
  #returns @ most-returns = -5 ?throw  returns @ #returns @ cells + !  1 #returns +! ;
: pop-return ( -- x ) #returns @ 0= -6 ?throw  -1 #returns +!  returns @ #returns @ cells + @ ;

: do-lit ( -- x ) thread-ip @ @  2 thread-ip +! ;
: do-nest ( -- ) thread-ip @ push-return  thread-w @ cell+ thread-ip ! ;
: do-exit ( -- ) pop-return thread-ip ! ;
: do-?exit ( x -- ) if do-exit then ;
: do-tail ( -- ) do-lit cell+ thread-ip ! ;
: do-r@ ( -- x ) pop-return dup push-return ;

: enter-thread ( addr -- ) thread-w !  do-nest ;

public
: thread-start ( xt -- ) \ Get ready to run a word made by THREAD: one THREAD-STEP at a time.
  >body dup @ ['] do-nest <> -12 ?throw  #returns off  thread-ip off  enter-thread ;

: thread-step ( i*x -- j*x ) \ NEXT: fetch a cell, and run what its code field holds.
  thread-ip @ 0= -6 and fail" no thread is running"  do-lit dup thread-w ! perform ;

private
: run-thread ( i*x addr -- j*x ) \ It may be called by a word that another thread is running.
  thread-ip @ #returns @ 2>r  thread-ip off
  [: enter-thread begin thread-ip @ while thread-step repeat ;] catch
  2r> #returns ! thread-ip !  rethrow ;

: thread-action ( c-addr u -- xt | 0 ) \ For the words that mean something else in a thread.
  2dup s" exit" same-name? if 2drop ['] do-exit exit then
  2dup s" ?exit" same-name? if 2drop ['] do-?exit exit then
  2dup s" tail" same-name? if 2drop ['] do-tail exit then
  2dup s" >r" same-name? if 2drop ['] push-return exit then
  2dup s" r>" same-name? if 2drop ['] pop-return exit then
  s" r@" same-name? ['] do-r@ and ;

: thread? ( nt -- flag ) dup kind@ created-kind = swap name>xt 3 + @ ['] run-thread = and ;

\ The code fields of ordinary words follow the thread. Until then, the cells that need one are an
\ item on the stack, and each holds the xt.
: primitive-cell, ( S1 xt -- S2 ) here swap , _push ;
: code-fields, ( S -- ) 0 ?do here over @ , swap ! loop ;

: name-cell, ( S1 nt -- S2 )
  dup thread? if name>xt >body , exit then
  dup flags@ compile-only-flag and if name>string -14 throw-about then
  dup name>xt dup ['] ( = over ['] \ = or if nip execute else nip primitive-cell, then ;

: thread-cell, ( S1 c-addr u -- S2 )
  2dup thread-action ?dup if
    nip nip dup >r primitive-cell,
    r> ['] do-tail = if parse-nt dup thread? 0= -12 ?throw  name>xt >body , then exit
  then
  2dup find-name ?dup if nip nip name-cell, exit then
  2dup 2>r number? 1 <> if 2r> -13 throw-about then  rdrop rdrop
  >r ['] do-lit primitive-cell, r> , ;

: thread-word ( -- c-addr u )
  begin parse-name dup 0= while
    2drop refill 0= -39 and fail" the source ends inside a definition"
  repeat ;

: define-thread ( "name" "words" -- )
  create ['] do-nest ,  ['] run-thread set-does>
  0 begin thread-word 2dup s" ;" compare while thread-cell, repeat 2drop
  ['] do-exit primitive-cell, code-fields, ;

public
: thread: ( "name" "words" -- ) \ Define a word, up to a semicolon, for the high-level interpreter.
  latest @ here last-header @ {: word addr nt :}
  ['] define-thread catch dup if addr nt forget-to  word latest ! then rethrow ;
