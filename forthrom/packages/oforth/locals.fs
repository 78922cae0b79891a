\ Locals, attributes and blocks. A block that names an outer local gets a copy when it is made.

private
24 constant most-captures
most-captures cells buffer: captures   \ the locals that each open block copies, after a 0
variable #captures

: capture# ( n -- addr ) cells captures + ;
: add-capture ( nt | 0 -- )
  #captures @ most-captures = nested-too-deep and fail" the blocks use too many outer locals"
  #captures @ capture# !  1 #captures +! ;
: first-capture ( -- n ) #captures @ begin dup 1- capture# @ while 1- repeat ;

: capture-offset ( nt -- offset )
  first-capture {: name first :}
  first begin dup #captures @ < while dup capture# @ name <> while 1+ repeat
  else name add-capture then  first - cells block.captures + ;

: block-name ( -- c-addr u ) s" (block)" ;

: captured, ( nt -- ) \ Compile the address of the running block's copy.
  block-name find-name dup if dup own-local? and then
  ?dup 0= if name>string outer-local throw-about then
  name,  capture-offset literal, postpone + ;

: fetch-local, ( nt -- ) dup own-local? if name, else captured, postpone @ then ;

: store, ( nt -- )
  dup kind@ local-kind = over own-local? 0= and
  if captured, postpone ! else store-later ask-setter then ;

: compile-closure ( xt -- )
  #captures @ first-capture - {: xt n :}
  n 0 do -1 #captures +!  #captures @ capture# @ loop  -1 #captures +!
  state @ 0= outer-local ?throw
  n 0 do fetch-local, loop  n literal, xt literal, postpone closure ;

: end-block ( xt -- | block )
  first-capture #captures @ < if compile-closure exit then  -1 #captures +!
  4 block-index literal-object  tuck block.xt + !  state @ if object, then ;

: ?in-method ( c-addr u -- c-addr u )
  this-owner @ 0= state @ 0= or if -14 fail-about" only a method can use" then ;

: receiver, ( -- ) self-local @ fetch-local, ;
: self, ( nt -- ) fetch-local,  0 the-receiver this-push 2! ;

: attribute, ( c-addr u -- ) \ Compile its address.
  this-owner @ 0= state @ 0= or if -14 fail-about" an attribute is private to its methods" then
  in-class-method? if -14 fail-about" a class method cannot use an attribute" then
  2dup this-owner @ class.attributes + @ find-attribute ?dup 0= if
    this-owner @ name-of s" has no attribute" joined  -13 -rot fail-about
  then
  nip nip receiver, data@ literal, postpone + ;

: fetch-attribute, ( c-addr u -- ) attribute, postpone @ ;

: inherited ( message class -- method | 0 )
  in-class-method? if class-method else instance-method then ;

dialect
: | ( "names |" -- ) \ Declare locals, which start as null. ->name stores into one.
  0 0 begin next-token s" |" token? 0= while local-header drop 1+ repeat 2drop  bind-locals ;
directive

: #[ ( "words ]" -- ) \ A Block. It may use the locals around it.
  level @ 0= if this-owner off then
  ['] end-block open-quotation  0 add-capture  block-name local-header bind-local
  bracketed  close-quotation ; immediate

: self ( -- x ) \ In a method, the receiver.
  s" self" ?in-method 2drop  self-local @ self, ; immediate

: := ( x "attribute" -- ) \ Store into an attribute of the receiver. @name fetches one.
  parse-piece  attribute, postpone ! ; immediate

: super ( "message" -- ) \ Send the receiver a message, searching from the parent class.
  s" super" ?in-method 2drop  parse-name 2dup find-message  this-owner @ parent
  {: message class :}
  message class 0<> and if message class inherited else 0 then
  0= if -13 fail-about" no ancestor has the method" then  2drop
  receiver, message literal, class literal, postpone send-above ; immediate
