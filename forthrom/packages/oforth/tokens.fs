\ The dialect's handler, which sees each token first while its wordlist heads the search order.

private
: in-dialect? ( -- flag ) search-order c@ dialect-words = ;

: send-now ( i*x message -- j*x ) 2 ?operands perform-message ;
: postpone-send ( message -- ) literal, postpone send, ;
: no-postponing ( -- ) -32 fail" the token cannot be postponed" ;

' noop ' object, ' postpone-cell token-kind: object-token
' send-now ' compile-message ' postpone-send token-kind: message-token
' execute ' execute ' no-postponing token-kind: action-token   \ ( i*x xt -- )

: spelled? ( c-addr u nt -- flag ) name>string compare 0= ;

: class-spelled ( c-addr u -- nt | 0 )
  newest-class @ begin dup while
    2 pick 2 pick 2 pick class.name + @ spelled? if nip nip class.name + @ exit then
  class.older + @ repeat nip nip ;

\ INCLUDE and WORDS are the library's only where they can have a collection to work on.
: wants-system-word? ( c-addr u -- flag )
  s" include" token? >r s" words" same-name? r> or  state @ 0= and  dup if
    drop depth 0> if dup collection-index kind-of? 0= else true then
  then ;

: meaning ( c-addr u -- nt | 0 )
  2dup 2>r wants-system-word? just-converted @ or if 2r@ find-name ?dup if rdrop rdrop exit then then
  2r> visible-word ;

: own-name? ( c-addr u -- flag ) \ Of the function that is being defined, and that no other word has.
  state @ latest @ flags@ hidden-flag and and 0= if 2drop false exit then
  2dup find-name if 2drop false else latest @ name>string same-name? then ;

\ Oforth tells the class B from a local b. Here case counts only for that.
: find-word ( c-addr u -- nt | 0 )
  2dup own-name? if 2drop latest @ exit then
  2dup 2>r meaning 2r> {: name text length :}
  name if text length name spelled? else text c@ 'A' '[' within 0= then  if name exit then
  text length class-spelled ?dup 0= if name then ;

: local-token ( nt -- i*x kind )
  state @ 0= if word-token exit then
  dup self-local @ = this-owner @ and if ['] self, action-token exit then
  dup own-local? if word-token else ['] fetch-local, action-token then ;

\ Naming either of these is a use of floats.
: noted ( class | message -- class | message )
  dup float-index built-in-class =  over [number] >float built-in-message = or
  if use-floats then ;

: recursion? ( nt -- flag ) this-name @ = state @ and ;

: name-token ( nt -- i*x kind )
  dup recursion? if drop ['] recurse action-token exit then
  dup kind@ case
    message-kind of name>object noted message-token endof
    class-kind of name>object noted object-token endof
    local-kind of local-token endof
    constant-kind of dup built-in? if data@ object-token else ?on-objects word-token then endof
    swap ?on-objects word-token rot
  endcase ;

: method-name? ( nt -- flag ) dup message? swap h.wordlist hc@ library-methods = or ;

: call-with-arguments ( i*x nt "arguments" -- j*x ) \ They go under the receiver of a method.
  >r  1 >in +!  r@ method-name? 0= if arguments else
  state @ if postpone >r arguments postpone r> else 1 ?operands >r arguments r> then then
  next-push  r> name-token act ;

: prefixed? ( c-addr1 u1 c-addr2 u2 -- c-addr1 u1 flag ) \ With something after the prefix.
  2 pick over > if 3 pick over same-name? else 2drop false then ;

: store-into ( x nt -- ) 2 ?operands store-now ask-setter ;
: store-token ( c-addr u -- nt xt kind )
  found state @ if ['] store, else ['] store-into then action-token ;

: number-token ( c-addr u -- x kind | 0 )
  2dup integer-literal if nip nip object-token exit then
  2dup like-a-float? if parse-float else 2drop false then  dup if drop object-token then ;

: unknown-word ( c-addr u -- ) use-floats -13 throw-about ;

: ticked ( c-addr u -- runnable )
  2dup 2>r find-word ?dup 0= if 2r@ unknown-word then  rdrop rdrop  ?on-objects name>runnable ;

: other-token ( c-addr u -- i*x kind | 0 )
  over c@ '"' = if drop string-literal object-token exit then
  s" //" prefixed? if 2drop ['] \ action-token exit then
  2dup number-token ?dup if 2swap 2drop exit then
  s" #" prefixed? if 1 /string ticked object-token exit then
  s" ->" prefixed? if 2 /string store-token exit then
  s" @" prefixed? if 1 /string ['] fetch-attribute, action-token exit then
  2drop 0 ;

: piece-token ( c-addr u -- i*x kind | 0 )
  2dup 2>r find-word  dup note-conversion  ?dup 0= if 2r> other-token exit then
  2r> + parenthesis-at? over special? 0= and
  if ['] call-with-arguments action-token else name-token then ;

\ A word defined in the dialect, with the name of one of the dialect's own, must hide that one.
variable seen-latest
: adopt ( nt -- )
  dup name>string dialect-words find-in if dialect-words swap h.wordlist hc! else drop then ;

: dialect-handler ( c-addr u -- i*x kind | 0 )
  next-push  latest @ dup seen-latest @ u> swap seen-latest !
  in-dialect? 0= if drop 2drop 0 exit then
  latest @ h.package hc@ 0= and if latest @ adopt then
  dup >r first-piece 2dup 2>r piece-token ?dup if rdrop rdrop rdrop exit then
  2r> dup r> <> if unknown-word then  2drop 0 ;

\ The last handler of all: the word may be one of the library's that need floats.
: floats-handler ( c-addr u -- 0 ) 2drop  in-dialect? if use-floats then  0 ;

public
: oforth ( -- ) \ Enter the dialect, in which every value is an object. FORTH leaves it.
  #order 1 = if also then  dialect-words context! ;
wordlist-kind latest @ kind!  dialect-words latest @ data!
