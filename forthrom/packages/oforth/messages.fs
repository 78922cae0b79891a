\ Making messages, and emptying their tables.

private
: mvt-of ( message -- mvt ) mvt-cell @ ;

: make-message ( nt cell addr -- message )
  >r /message message-index permanent r> stamp-object {: name cell message :}
  name message message.name + !  newest-message @ message message.older + !
  message message.empty +  dup cell !  message swap mvt.message + !
  $108e message message.code + !  cell message message.cell + !             \ LDY #cell
  $7e message message.cell + 2 + c!  send message message.cell + 3 + !      \ JMP send
  message dup newest-message ! ;

: message-word ( c-addr u -- message )
  /message 3 + ?room  make-header >r  r@ cell reserve /message record-room make-message
  dup r@ data!  message-kind r@ kind!  dup message.code + r@ code-at  7 r> h.size h! ;

: find-message ( c-addr u -- message | 0 )
  find-name dup if dup kind@ message-kind = if name>object else drop 0 then then ;

: message-called ( c-addr u -- message ) 2dup find-message ?dup if nip nip else message-word then ;

: each-message ( i*x xt -- j*x ) \ Run xt ( i*x message -- j*x ) on each.
  newest-message @ {: xt message :}
  begin message while message xt execute  message message.older + @ to message repeat ;

: empty-mvt ( message -- ) dup mvt-of  over message.empty + rot mvt-cell !  free-mvt ;

dialect
: message: ( "name" -- ) \ Define a message that has no method yet, unless it exists.
  level @ -29 ?throw  parse-name message-called drop ;
