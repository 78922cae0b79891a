\ Making messages, and emptying their tables.

private
: mvt-of ( message -- mvt ) mvt-cell @ ;

: send-code ( cell addr -- ) \ Write the code that runs when a message is performed.
  here >r dp !  [ also assembler ] nop,  ldx,  send jmp, [ previous ]  r> dp ! ;

: make-message ( nt cell addr -- message )
  >r /message message-index permanent r> stamp-object {: name cell message :}
  name message message.name + !  newest-message @ message message.older + !
  message message.empty +  dup cell !  message swap mvt.message + !
  cell message message.code + send-code
  message dup newest-message ! ;

: message-word ( c-addr u -- message )
  /message 3 + ?room  make-header >r  r@ cell reserve /message record-room make-message
  dup r@ data!  message-kind r@ kind!  dup message.code + r@ code-at  7 r> h.size h! ;

: library-word ( c-addr u -- nt | 0 )
  2dup library-methods find-in ?dup if nip nip else library-functions find-in then ;

: system-word? ( nt -- flag ) \ Of the base system, or of the package float.
  h.package hc@ dup base-package = swap [ s" float" package-named data@ ] literal = or ;

: visible-word ( c-addr u -- nt | 0 ) \ The library's words hide only those of the system.
  2dup find-name dup if dup system-word? 0= if nip nip exit then then
  -rot library-word ?dup if nip then ;

: message? ( nt | 0 -- flag ) dup if kind@ message-kind = then ;
: find-message ( c-addr u -- message | 0 ) visible-word dup message? if name>object else drop 0 then ;

: each-message ( i*x xt -- j*x ) \ Run xt ( i*x message -- j*x ) on each.
  newest-message @ {: xt message :}
  begin message while message xt execute  message message.older + @ to message repeat ;

: empty-mvt ( message -- ) dup mvt-of  over message.empty + rot mvt-cell !  free-mvt ;
