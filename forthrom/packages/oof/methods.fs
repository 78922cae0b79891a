\ Virtual methods. A name takes a slot, and a body fills it, in any order.
\ The name's code calls through the active object's VMT. Just before that is code that
\ reports an error, which is also what the slot holds until there is a body.

private
6 constant /report
: report-of ( nt -- addr ) h.code h@ /report - ;
: bodiless? ( xt -- flag ) dup ['] unnamed = swap xt>name 0= or ;

: check-object, ( index report -- ) \ Leaves the VMT in X.
  op op-ldx extended,  -2 via-x op-ldx indexed,
  swap guard-offset via-x op-cmpx indexed,  op-beq skip,  swap jmp,  skipped ;

: through-slot, ( index opcode -- ) >r cells via-x r> indirect, ;

: method-word ( index "name" -- nt )
  40 ?room  named >r  begin-code
  here  r@ op-ldx immediate,  failed jmp,
  here r@ code-at  over swap check-object,  dup op-jump through-slot,
  here r@ h.code h@ - r@ h.size h!  end-table  r@ data!  method-kind r@ kind!  r> ;

: virtual-call, ( nt -- )
  optimizing @ 0= if use-name exit then
  machine[ dup data@ tuck swap report-of check-object,  op-call through-slot, ]machine ;

\ With no body yet, the call goes through that class's slot.
: static-call, ( index vmt -- )
  slot dup @ bodiless? if literal, postpone perform else @ compile, then ;

: ancestor-named ( -- vmt | 0 ) \ The CONTEXT class, if it is an ancestor of the CURRENT one.
  current @ wid>class dup if parent then  context @ wid>class  tuck descends? and ;

: method, ( nt -- )
  no-inlining  ancestor-named ?dup if
    over data@ over #slots < if swap data@ swap static-call, exit then drop
  then virtual-call, ;

: compiles-as-method ( nt -- ) >r :noname r> literal, postpone method, postpone ; set-compiler ;

: each-heir ( i*x vmt xt -- j*x ) \ Run xt ( i*x vmt -- j*x ) on a class and all its descendants.
  {: ancestor xt :}  newest-class @ begin ?dup while >r
    r@ ancestor descends? if r@ xt execute then  r> vmt.older + @
  repeat ;

: replace-slot ( new old index vmt -- new old index )
  over swap slot  2 pick over @ = if 3 pick swap change else drop then ;

: fill-slot ( xt index vmt -- ) \ Descendants that inherit the slot get it too.
  >r dup r@ slot @ swap r> ['] replace-slot each-heir drop 2drop ;

: spare? ( index vmt -- flag )
  true swap [: 2 pick swap slot @ ['] unnamed = and ;] each-heir nip ;

: spare-slot ( vmt -- index | -1 ) \ One of its own, or else one that its parent has left.
  {: vmt :}  vmt #slots 0 do
    vmt parent inherited-slots i + vmt #slots mod  dup vmt spare? if unloop exit then drop
  loop -1 ;

: method? ( nt -- flag ) kind@ method-kind = ;

public near
0 method-word Init ( i*x -- ) \ The method that sets up a new object. At first it does nothing.
paged compiles-as-method

private
: names-slot? ( index vmt nt -- flag )
  dup method? 0= if drop 2drop false exit then
  rot over data@ =  -rot h.wordlist hc@ wid>class dup if descends? else nip then  and ;

: slot-name ( index vmt -- nt | 0 )
  {: index vmt :}  index 0= if ['] Init xt>name exit then
  last-header @ begin dup first-rom-nt u< while
    dup index vmt rot names-slot? if exit then  h.previous h@
  repeat drop 0 ;

: active-class ( -- vmt | 0 )
  op @ cell - @  newest-class @ begin dup while 2dup <> while vmt.older + @ repeat then nip ;

: method-error ( c-addr1 u1 vmt c-addr2 u2 -- )
  rot class-name 2swap joined no-body -rot fail-about ;

: explain ( nt | 0 -- )
  dup 0= if drop 0 0 active-class s" has no such method" method-error then
  dup name>string rot data@ active-class {: index vmt :}
  vmt 0= if -12 fail-about" no object is active for the method" then
  index vmt #slots >= if vmt s" has no such method" method-error then
  index vmt slot @ bodiless? if vmt s" has no body for the method" method-error then
  no-body fail-about" the ancestor has no body for the method" ;

: find-method ( c-addr u -- nt )
  current @ wid>class {: vmt :}
  vmt if 2dup vmt find-in-class ?dup if nip nip exit then then
  found  vmt if
    dup h.wordlist hc@ wid>class if name>string vmt s" has no such method" method-error then
  then ;

variable open-slot   variable open-class
: end-method ( xt -- ) open-slot @ open-class @ fill-slot ;

: close-with ( xt -- ) \ End the definition that has this closer.
  begin in-does @ while close-quotation repeat  closer @ <> -22 ?throw  close-quotation ;

wordlist constant bodies   \ which no ordinary search finds

public
: Method ( "name" -- ) \ Give a name to a spare slot in the VMT of the CURRENT class.
  current-class dup spare-slot {: vmt index :}
  index 0< if parse-name vmt s" has no room in its VMT for the method" method-error then
  index method-word  dup report-of index vmt fill-slot  compiles-as-method ;

: As ( "name" -- index ) \ The slot of a method.
  parse-name find-method  dup method? 0= if name>string -32 fail-about" not a method" then  data@ ;

: use: ( index -- ) \ Start the body of a method for the CURRENT class, and make that CONTEXT.
  depth 1 < -4 ?throw  current-class {: index vmt :}
  index vmt #slots u< dup if drop index vmt slot-name then {: name :}
  name 0= if vmt class-name no-body fail-about" no method has that index in the class" then
  note-undo  vmt class-name name name>string joined 63 min bodies header-in begin-definition
  index open-slot !  vmt open-class !  ['] end-method closer !  current @ context! ;
