\ Sending a message: finding the receiver, and binding early or late.

private
: method-name ( method -- nt ) method.name class@ ;

: receiver>y, ( -- )
  class-mode mode? if reg-d reg-y tfr, pulu-d, exit then
  public-mode mode? if receiver-place @ op-ldy immediate, exit then
  mp op-ldy through,  receiver-place @ via-y lea-by, ;

: pop-methods, ( u -- ) mp op-ldx extended,  leax,  mp op-stx extended, ;

: length, ( -- u ) \ An indexed object takes two cells of the methods stack.
  class.width receiver@ 0= if cell exit then
  class.length receiver@ literal, postpone pushm  2 cells ;

\ The length of an indexed instance variable hides its owner, so that address is worked out first.
: call-method, ( method -- )
  no-inlining
  private-mode mode? class.width receiver@ and if 0 place,  class-mode receiver-mode ! then
  length, swap  dup method-name within-reach? optimizing @ and if
    machine[ receiver>y,  method.entry class@ jsr,  pop-methods, ]machine
  else 0 place, postpone pushm  method-name use-name  dropm, then ;

: self-send, ( method -- ) dup this-method @ = if no-inlining then  method-name name, ;

: bound-send, ( method -- )
  self-mode mode? if self-send, exit then
  receiver-class @ this-class @ = class.width receiver@ and if length-used on then
  dup method-name accessor? if method-name open-method else call-method, then ;

: late-send, ( selector -- )
  optimizing @ 0= if literal, postpone late-send exit then
  machine[ reg-d reg-y tfr,  op-ldd immediate,  send-to-y jsr, ]machine ;

: ivar-receiver ( ivar -- )
  dup ivar.offset class@ swap ivar.class class@ ?dup 0= if root-class @ then  private-mode receiver! ;

: private-receiver? ( c-addr u -- flag )
  s" self" token? if 2drop 0 this-class @ self-mode receiver! true exit then
  s" super" token? if 2drop 0 class.super this@ self-mode receiver! true exit then
  find-ivar dup if ivar-receiver true then ;

\ Any word that TO can set will do, so that the values of other packages serve too.
: holds-object? ( nt -- flag ) dup kind@ local-kind = swap h.setter h@ 0<> or ;

: public-receiver ( nt -- )
  dup object-kind is-a? if data@ dup cell - @ public-mode receiver! exit then
  dup class-kind is-a? if 0 swap data@ class-mode receiver! exit then
  name>string not-object fail-about" not an object or a class" ;

: parse-receiver ( "name" -- nt | 0 ) \ Set the receiver, or give the local or value that holds it.
  next-token  2dup find-name local-kind is-a? if find-name exit then
  in-method? if 2dup private-receiver? if 2drop 0 exit then then
  class-open? state @ and if
    this-class @ class-name token? if 2drop 0 this-class @ class-mode receiver! 0 exit then
  then
  public-word dup holds-object? 0= if public-receiver 0 then ;

: bind ( selector -- method false | selector class method true ) \ True if a vector must pass it on.
  receiver-class @ over find-method ?dup if nip false exit then
  class.vectored receiver@ 0= if receiver-class @ swap lacks then
  receiver-class @ forwarder @ true ;

: early-send, ( selector -- )
  bind if
    -rot postpone 2literal  class-mode mode? if postpone rot then
  then  bound-send, ;

\ An instance variable has no class pointer, and the first one has its owner's address. So a deferred
\ message that follows one's address is bound now, to the class that it is known to have.
: deferred-next ( "DEFER selector" | -- selector true | false )
  >in @  parse-name s" defer" token? >r s" defer:" same-name? r> or if
    parse-name find-name dup selector-kind is-a? if nip data@ true exit then drop
  then  >in ! false ;

: address? ( selector -- flag ) selector-name s" addr:" same-name? ;

: send, ( nt "receiver" -- )
  data@ parse-receiver ?dup if name, late-send, exit then
  private-mode mode? if dup address? if deferred-next if nip then then then  early-send, ;

: send ( i*x nt "receiver" -- j*x )
  data@ parse-receiver ?dup if interpret-name swap late-send exit then
  class-mode mode? if swap receiver-place !  depth 1 < -4 ?throw then
  bind drop  receiver-place @ receiver-class @ rot run-method ;

\ In a method, the name of an instance variable gives its address, unless a word has that name.
: ivar, ( ivar -- ) ivar-receiver  deferred-next if early-send, else 0 place, then ;
: postpone-ivar ( ivar -- ) ivar.name class@ refuse ;
' ivar, ' ivar, ' postpone-ivar token-kind: ivar-token

: ivar-handler ( c-addr u -- ivar kind | 0 )
  in-method? if 2dup find-ivar ?dup if nip nip ivar-token exit then then  ?not-private 0 ;

public
: self ( -- object ) \ The running method's object. As a receiver, the search starts at this class.
  ^base ;  compile-only
: super ( -- object ) \ The same object. As a receiver, the search starts at the superclass.
  ^base ;  compile-only
