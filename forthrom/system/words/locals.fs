\ Locals are cells of the return stack. The compiler counts the stack's depth, so each is at a known
\ offset from S, or in a register. A local has a header, whose data is its position.

private
: local-position ( nt -- position )
  dup own-local? 0= if name>string outer-local throw-about then
  data@ ;

: local, ( nt -- ) local-position frame@, ;

: local-setter ( nt request -- )
  case
    store-later of local-position frame!, endof
    add-later of dup local, postpone + local-position frame!, endof
    postpone-it of local, postpone literal, endof
    swap refuse
  endcase ;

\ A local's xt is its name token, so its optimiser gets that.
: local-header ( c-addr u -- nt ) \ A cell-sized local that has no position yet.
  level @ 0= -14 ?throw  new-header >r
  local-kind r@ kind!  compile-only-flag r@ +flags  level @ r@ h.size h!
  ['] (compile-only) r@ h.code h!  1 r@ h.page hc!
  ['] local, r@ h.compiler h!  ['] local-setter r@ h.setter h!
  visible-locals @ r@ h.link h!  r> dup visible-locals ! ;

: claim-frame ( nt -- ) \ What has just gone on the return stack is this local.
  rdepth @ over data!  extend-frame ;

: bind-local ( nt -- ) postpone >r claim-frame ;

: next-token ( "name" -- c-addr u ) \ From a later line if need be.
  begin parse-name dup 0= while 2drop refill 0= -39 ?throw repeat ;

: token? ( c-addr1 u1 c-addr2 u2 -- c-addr1 u1 flag ) 2over same-name? ;

: skip-to-end ( "names :}" -- ) begin next-token s" :}" same-name? until ;

: comment? ( c-addr u -- c-addr u flag ) s" \" token? >r s" (" token? r> or ;
: next-word ( "name" -- c-addr u ) \ Past any comments.
  begin next-token comment? while found name>xt execute repeat ;

: declare-locals ( "names" -- n c-addr u ) \ Up to one of the three marks.
  0 begin next-word  s" |" token? >r s" --" token? >r s" :}" token? r> or r> or 0=
  while local-header drop 1+ repeat ;

: bind-locals ( arguments others -- ) \ Give places to the newest locals; the others start as zero.
  visible-locals @ swap 0 ?do 0 literal, dup bind-local h.link h@ loop
  swap 0 ?do dup bind-local h.link h@ loop drop ;

public
: (local) ( c-addr u -- ) \ Declare a local that takes the top cell; 0 0 ends the declarations.
  dup if local-header bind-local else 2drop then ;

: {: ( i*x "arguments | others -- comment :}" -- ) \ Declare locals; the last argument takes the top cell.
  declare-locals  s" |" token? if 2drop declare-locals else 0 -rot then
  s" :}" same-name? 0= if skip-to-end then  bind-locals ; directive

: locals| ( i*x "names |" -- ) \ Declare locals; the first takes the top cell.
  begin next-word s" |" token? 0= while (local) repeat 2drop ; directive
