\ Locals that closures share, as section 5.1 of the paper proposes. One declared with W! lives in a cell of
\ the heap, its home, and its place on the return stack holds that address. A closure that lists the
\ same name with W! gets the address, and takes nothing from the stack for it.

exportable private
: new-home ( x -- addr ) cell alloch tuck ! ;

paged
$40 constant shared
definers set-current
shared constant w! ( x "name" -- ) \ In a list of locals: a cell that closures can share and change.
private

: shared? ( nt -- flag ) dup kind@ local-kind = swap shared flavour? and 0<> ;

: give-home, ( nt -- )
  dup shared? 0= if drop exit then
  dup 0 cell@, postpone new-home dup 0 cell!,  at-home swap +flavour ;

\ The first header says where the address is among the captured values, so the name needs a second.
: use-home ( nt -- )
  dup shared? 0= if drop exit then  dup blank flavour? if give-home, exit then
  dup name>string shared at-home or typed-header  data@ visible-locals @ data! ;

: home, ( nt -- ) \ Compile the address of the home of the local that has this one's name.
  name>string 2dup find-name dup if dup shared? and then
  ?dup 0= if -32 fail-about" no local around the closure was declared with W!" then  nip nip 0 address, ;

: stack-cells ( nt -- n ) dup type@ float-type = if drop 0 else local-bytes 2/ then ;

: pass-home, ( n1 nt -- n2 ) \ n cells of the closure's values come after this one.
  dup shared? if dup home,  over 0 ?do over literal, postpone roll loop then  stack-cells + ;

: sharing-closure, ( xt -- )
  dup xt>name h.plan h@  dup h.allocator h@ given-allocator = 1 and
  swap captured ['] pass-home, each-local drop  closure, ;

: declared-locals ( -- nt n ) visible-locals @ #declared @ ;

: open-sharing ( "names" -- )
  open-closure  false declared-locals [: shared? or ;] each-local
  if ['] sharing-closure, closer !  declared-locals ['] use-home each-local then ;

: make-plain ( nt -- ) \ A plain cell is the system's own kind of local, which other packages understand.
  dup blank invert flavour? if drop else ['] local-setter swap h.setter h! then ;

: finish-locals ( -- ) declared-locals [: dup give-home, make-plain ;] each-local ;
: declare-sharing ( "names" -- ) postpone {: finish-locals ;

public
: home-of ( "name" -- addr ) \ The home of a local that was declared with W!, for FREE.
  parse-nt dup shared? 0= if refuse then  0 address, ; directive

private
\ These two words get the more able behaviours.
' open-sharing ' [{: xt>name h.compiler h!
' declare-sharing ' {: xt>name h.compiler h!
