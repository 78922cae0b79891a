\ The receiver of an early-bound message, and opening a method in place of sending to it.
\
\ An accessor is a short method that only computes on its object, such as ^BASE @. The compiler
\ copies its recipe with the receiver's address for ^BASE, so it needs no call and no push.

private
0 constant public-mode   1 constant private-mode   2 constant class-mode   3 constant self-mode

variable receiver-mode
variable receiver-class
variable receiver-place   \ a public object's address, or an instance variable's offset

: receiver! ( place class mode -- ) receiver-mode !  receiver-class !  receiver-place ! ;
: receiver@ ( offset -- x ) receiver-class @ swap class@ ;
: mode? ( mode -- flag ) receiver-mode @ = ;

: place, ( offset -- ) \ Compile an address in the receiver, unless that is on the stack.
  class-mode mode? if drop exit then
  receiver-place @ +  public-mode mode? if literal, exit then
  postpone ^base  ?dup if literal, postpone + then ;

: area, ( offset -- ) class.length receiver@ + place, ;

: element, ( width -- )
  >r  range-checks @ if
    postpone dup  area.limit area, postpone @  postpone u>= postpone if
      0 area, postpone out-of-range
    postpone then
  then
  r> literal, postpone *  area.elements area, postpone + ;

: is? ( nt xt -- flag ) swap name>xt = ;

: indexing? ( nt -- flag )
  >r  r@ ['] ixdata is?  r@ ['] ^elem is? or  r@ ['] at1 is? or  r> ['] to1 is? or ;

: step@ ( nt offset -- arg op ) 2dup s.arg + h@ -rot hc@ ;

: harmless? ( nt -- flag ) \ Can it neither see the methods stack nor run a word that does?
  dup fixed-value? if data@ mp <> exit then
  dup flags@ reach-bits and if drop false exit then
  dup kind@ value-kind =  over kind@ primitive-kind = or if drop true exit then
  dup flags@ recipe-flag and 0= over h.compiler h@ or if drop false exit then
  dup recipe-bounds ?do
    dup i step@ dup mention-op = if drop recurse else nip literal-op = then
    0= if drop false unloop exit then
  /step +loop  drop true ;

: receiver-uses ( nt -- n ) \ How often a recipe names its object; 0 if it cannot be opened.
  0 {: nt uses :}
  nt recipe-bounds ?do
    nt i step@ {: entry op :}
    op literal-op <> if
      op mention-op <> if 0 unloop exit then
      entry ['] ^base is? if 1 +to uses else
      entry indexing? class.width receiver@ and class-mode mode? 0= and if 1 +to uses else
      entry harmless? 0= if 0 unloop exit then then then
    then
  /step +loop  uses ;

32 constant longest-accessor

: accessor? ( nt -- flag )
  dup flags@ recipe-flag and 0<>  over h.size h@ longest-accessor <= and  inlining @ and
  0= if drop false exit then
  dup receiver-uses  class-mode mode? 0= if nip 0<> exit then
  1 = swap dup recipe-bounds nip step@ mention-op = if ['] ^base is? else drop false then and ;

: open-word ( nt -- )
  dup name>xt case
    ['] ^base of drop 0 place, endof
    ['] ixdata of drop 0 area, endof
    ['] ^elem of drop class.width receiver@ element, endof
    ['] at1 of drop 1 element, postpone c@ endof
    ['] to1 of drop 1 element, postpone c! endof
    swap name,
  endcase ;

: open-method ( nt -- )
  {: nt :}  nt recipe-bounds ?do
    nt i step@ mention-op = if open-word else literal, then
  /step +loop ;
