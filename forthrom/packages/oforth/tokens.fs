\ The dialect's handler, which sees each token first while its wordlist heads the search order.

private
: in-dialect? ( -- flag ) search-order c@ dialect-words = ;

: send-now ( i*x message -- j*x ) 2 ?operands perform-message ;
: postpone-send ( message -- ) literal, postpone send, ;
: no-postponing ( -- ) -32 fail" the token cannot be postponed" ;

' noop ' object, ' postpone-cell token-kind: object-token
' send-now ' message, ' postpone-send token-kind: message-token
' execute ' execute ' no-postponing token-kind: action-token   \ ( i*x xt -- )

: spelled? ( c-addr u nt -- flag ) name>string compare 0= ;

: class-spelled ( c-addr u -- nt | 0 )
  newest-class @ begin dup while
    2 pick 2 pick 2 pick class.name + @ spelled? if nip nip class.name + @ exit then
  class.older + @ repeat nip nip ;

\ Oforth tells the class B from a local b. Here case counts only for that.
: find-word ( c-addr u -- nt | 0 )
  2dup find-name {: text length name :}  name 0= if 0 exit then
  text length name spelled? if name exit then
  text length class-spelled ?dup 0= if name then ;

: local-token ( nt -- i*x kind )
  state @ 0= if word-token exit then
  dup self-local @ = this-owner @ and if ['] self, action-token exit then
  dup own-local? if word-token else ['] fetch-local, action-token then ;

\ Naming either of these is a use of floats.
: noted ( class | message -- class | message )
  dup float-index built-in-class =  over [number] >float built-in-message = or
  if use-floats then ;

: name-token ( nt -- i*x kind )
  dup kind@ case
    message-kind of name>object noted message-token endof
    class-kind of name>object noted object-token endof
    local-kind of local-token endof
    constant-kind of dup built-in? if data@ object-token else word-token then endof
    word-token swap
  endcase ;

: prefixed? ( c-addr1 u1 c-addr2 u2 -- c-addr1 u1 flag ) \ With something after the prefix.
  2 pick over > if 3 pick over same-name? else 2drop false then ;

: store-into ( x nt -- ) 2 ?operands store-now ask-setter ;
: store-token ( c-addr u -- nt xt kind )
  found state @ if ['] store, else ['] store-into then action-token ;

: number-token ( c-addr u -- x kind | 0 )
  2dup integer-literal if nip nip object-token exit then
  2dup like-a-float? if parse-float else 2drop false then  dup if drop object-token then ;

: other-token ( c-addr u -- i*x kind | 0 )
  over c@ '"' = if drop string-literal object-token exit then
  2dup number-token ?dup if 2swap 2drop exit then
  s" #" prefixed? if 1 /string found name>runnable object-token exit then
  s" ->" prefixed? if 2 /string store-token exit then
  s" @" prefixed? if 1 /string ['] fetch-attribute, action-token exit then
  2drop 0 ;

\ A word defined in the dialect, with the name of one of the dialect's own, must hide that one.
variable seen-latest
: adopt ( nt -- )
  dup name>string dialect-words find-in if dialect-words swap h.wordlist hc! else drop then ;

: dialect-handler ( c-addr u -- i*x kind | 0 )
  next-push  latest @ dup seen-latest @ u> swap seen-latest !
  in-dialect? 0= if drop 2drop 0 exit then
  latest @ h.package hc@ 0= and if latest @ adopt then
  2dup find-word ?dup if nip nip name-token else other-token then ;

public
: oforth ( -- ) \ Enter the dialect, in which every value is an object. FORTH leaves it.
  #order 1 = if also then  dialect-words context! ;
wordlist-kind latest @ kind!  dialect-words latest @ data!
