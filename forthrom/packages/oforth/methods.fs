\ Adding methods, and properties. Either may hide a method that has been found already: so the
\ slots of the MVT become unresolved again, and direct calls of the old method turn into sends.

private
: flag? ( method u -- flag ) swap method.flags + c@ and 0<> ;
: +flag ( method u -- ) swap method.flags + tuck c@ or swap c! ;
: owner ( method -- class | property ) method.owner + @ ;

: method, ( owner code flags -- method ) here >r  0 ,  rot ,  swap ,  c,  r> ;
also assembler
: prologue, ( -- code ) here  0 # cmpx, ;   \ three bytes that do nothing
: adaptor, ( xt -- code ) prologue, swap  dup window-start u< if jmp, else # ldx, execute-x jmp, then ;
previous

: jump! ( target addr -- ) here >r dp !  [ also assembler ] jmp, [ previous ]  r> dp ! ;

: link-method ( method list -- ) 2dup @ swap !  ! ;

: redirect ( method message -- )
  over bound-flag flag? 0= if 2drop exit then
  over redirected-flag +flag  message.code + swap method.code + @
  jump! ;

: may-hide? ( owner1 owner2 -- flag ) 2dup descends?  swap property? or  swap property? or ;

: redirect-hidden ( message list owner -- )
  {: message list new :}  list begin @ ?dup while
    new over owner may-hide? if dup message redirect then
  repeat ;

: make-way ( message list owner -- ) \ For a method that is about to be found first.
  {: message list new :}  message list new redirect-hidden  message mvt-of unresolve
  message message.class-methods + list = if
    message dup message.methods + class-index built-in-class redirect-hidden
  then ;

: ?virtual ( method | 0 message -- )
  over 0= if 2drop exit then  over virtual-flag flag? if 2drop exit then
  name-of rot owner name-of  s" cannot override the final method of" 2swap joined
  unanswered -rot fail-about ;

: ?inherits-virtual ( message class -- ) parent over swap instance-method swap ?virtual ;

: ?overridable ( message owner -- )
  dup property? 0= if ?inherits-virtual exit then
  {: message property :}  newest-class @ begin ?dup while
    dup property has-property? if message over ?inherits-virtual then  class.older + @
  repeat ;

\ The method being compiled; THIS-OWNER is 0 if there is none.
variable this-owner   variable this-flags   variable this-message   variable this-list
variable self-local   variable own-prologue

: code-for ( xt -- code ) dup own-prologue @ <> if adaptor, then ;

: end-method ( xt -- )
  begin-code  this-owner @ swap code-for this-flags @ method,  end-table
  this-message @ this-list @ this-owner @ make-way  this-list @ link-method  this-owner off ;

: in-class-method? ( -- flag ) this-message @ message.class-methods + this-list @ = ;

\ A native body needs no adaptor, since it starts with the prologue itself.
: begin-body ( owner -- )
  dup name-of this-message @ name-of joined 63 min unlisted-words header-in
  begin-definition  this-owner !  optimizing @ if prologue, else 0 then own-prologue !
  s" self" local-header dup self-local ! bind-local  ['] end-method closer ! ;

\ A word of the library becomes a message when a program first gives it a method. Object keeps the word.
: message-called ( c-addr u -- message )
  2dup visible-word {: text length name :}  name message? if name name>object exit then
  text length message-word  name name text length library-word = and if
    begin-code  object-index built-in-class name name>xt adaptor, virtual-flag method,  end-table
    over message.methods + link-method
  then ;

: open-method ( owner flags list "name" -- )
  {: owner flags list :}  here parse-head message-called {: start message :}
  message list message.methods = if owner ?overridable
  else dup class-index built-in-class instance-method swap ?virtual then
  message this-message !  message list + this-list !
  flags this-flags !  owner begin-body  start undo-dp !  parameters ;

: start-method ( owner flags list "name" -- )
  3 ?operands  2 pick property-index is-a? 0= if 2 pick class-index ?is drop then
  note-undo  /message 96 + ?room  open-method ;

: brings? ( property list -- flag ) @ swap own-method 0<> ;

: check-property ( class property message -- class property )
  2dup message.methods + brings? if 2 pick ?inherits-virtual else drop then ;

: admit-property ( property message -- property )
  {: property message :}  message message.class-methods + cell+ message message.methods + do
    property i brings? if message i property make-way then
  cell +loop  property ;

dialect
: message: ( "name" -- ) \ Define a message that has no method yet, unless it exists.
  level @ -29 ?throw  /message 32 + ?room  parse-name message-called drop ;
: method: ( class "name" -- ) \ Start a method that no subclass may override. It ends with ;.
  0 message.methods start-method ;
: virtual: ( class "name" -- ) \ Start a method that subclasses may override.
  virtual-flag message.methods start-method ;
: classMethod: ( class "name" -- ) \ Start a method for the class itself, and for its subclasses.
  virtual-flag message.class-methods start-method ;

: is: ( class "property" -- ) \ Give a class the methods of a property.
  level @ -29 ?throw  1 ?operands  class-index ?is
  parse-nt dup kind@ class-kind = if dup name>object property? else false then
  0= if name>string mismatch fail-about" not a property" then  name>object
  2dup has-property? if 2drop exit then
  ['] check-property each-message  ['] admit-property each-message
  swap class.properties + prepend ;

: : ( "name" -- ) \ Start a function. Its parameters may follow the name, as in f(a, b).
  this-owner off  ['] : with-head  parameters-next? if hidden-flag latest @ -flags then  parameters ;
: ; ( -- ) \ End a function or a method.
  closer @ ['] end-method = if close-quotation else postpone ; then ; directive
