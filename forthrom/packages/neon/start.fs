\ Starting the package, and recovering from errors and markers.

private
in-pages? [if] 128 [else] 16 [then] constant usual-depth
variable first-stack   \ the one that START made

: stack-bytes ( cells -- u ) 3 + cells ;
: usual-stack ( -- ) first-stack @ usual-depth stack-bytes place-methods-stack ;

: recover-neon ( -- ) class-open? if discard-class then  this-class off  mp0 @ mp !  tell-catches ;

: outlived? ( bound -- flag ) dup bound.xt + @ forgotten? swap bound.object + @ forgotten? or ;

: after-forget ( -- )
  class-open? if dropm then  this-class off   \ an open class may have lost its parts
  methods-floor @ forgotten? if usual-stack then  ['] outlived? unbind ;

: no-methods-stack ( -- ) mp off  mp0 off  tell-catches ;
: unload ( -- ) no-methods-stack  [: drop true ;] unbind ;

: start ( -- )
  this-class off  this-method off  bound-list off  range-checks on
  usual-depth stack-bytes reserve first-stack !  usual-stack
  in-pages? if ['] explain 'explain ! then
  ['] ivar-handler add-handler  ['] abandon-method on-abandon prepend
  ['] recover-neon on-error prepend  ['] after-forget on-forget prepend
  ['] see-neon on-see prepend  ['] unload on-unload prepend ;

public
: methods-stack ( u -- ) \ Make a new methods stack, of u cells.
  mp @ mp0 @ <> -21 and fail" the methods stack is in use"
  dup 4 16000 within 0= -24 ?throw  stack-bytes dup reserve swap place-methods-stack ;

private
\ The ready-made classes need a stack while they are compiled.
10 buffer: building-stack   building-stack 10 place-methods-stack
