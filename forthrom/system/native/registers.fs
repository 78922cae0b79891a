\ Loading and storing registers, and knowing what they hold.
\
\ Besides being the source of cells, a register may be a copy of another source. Then a load is
\ saved, or a store.

private
: copy ( r -- addr ) cells byte-in-d + ;
: holds? ( source r -- flag ) 2dup = if 2drop -1 else copy @ over = and 0<> then ;
: in-d? ( cell -- flag ) @ in-d holds? ;

: copier ( source -- r | 0 ) \ A register that is a copy of it.
  dup 0= if exit then
  dup in-d copy @ = if drop in-d exit then  dup in-x copy @ = if drop in-x exit then
  in-y copy @ = in-y and ;
: holder ( source -- r | 0 ) dup register? 0= if copier then ;

: stale ( source -- ) \ It is about to change, so nothing is a copy of it.
  dup in-d copy @ = if in-d copy off then  dup in-x copy @ = if in-x copy off then
  dup half-of-d @ = if half-of-d off then  dup half-of-x @ = if half-of-x off then
  in-y copy @ = if in-y copy off then ;
: stale-within ( low high -- )
  copies begin dup @ 3 pick 3 pick within if dup off then  cell+ dup half-of-x u> until drop 2drop ;

: register-bit ( r -- mask ) dup in-d = if drop d-bits else in-x = if x-bit else y-bit then then ;

: changed ( r -- )
  dup stale  dup copy off  dup in-d = if byte-in-d off  half-of-d off then  dup in-x = if half-of-x off then
  register-bit changed-registers @ or changed-registers ! ;

\ A pinned register holds something that the next instruction needs.
: pin ( r -- ) register-bit pinned @ or pinned ! ;
: pinned? ( r -- x ) register-bit pinned @ and ;
: unpin-all ( -- ) y-reserved @ y-bit and pinned ! ;

: idle? ( r -- flag ) dup pinned? if drop 0 else first-user 0= then ;
: useful? ( r -- flag ) \ Is it a copy of something that will be wanted again?
  copy @ dup if dup first-user 0<> swap first-address u< 0= in-light-loop @ and or then ;

: free-index ( -- r | 0 )
  in-x idle? 0= if in-y idle? in-y and exit then
  in-light-loop @ if in-x useful? if in-y idle? in-y useful? 0= and if in-y exit then then then  in-x ;

: spare-register ( -- r ) \ It may have to be vacated.
  free-index ?dup if exit then
  in-d idle? in-x pinned? or  in-d pinned? 0= and if in-d else in-x pinned? if in-y else in-x then then ;

: value-register ( -- r ) in-d idle? if in-d useful? 0= if in-d exit then then  spare-register ;

\ The processor's flags. Z may tell whether a register is zero, and N its sign.
4 constant only-z
: sets-flags ( r -- ) flags-of !  dp @ flags-at ! ;
: flags-tell ( -- r | r+only-z | 0 ) flags-at @ dp @ = flags-of @ and ;

: via ( r -- register ) in-x = if via-x else via-y then ;
: op-load ( r -- opcode ) dup in-d = if drop op-ldd else in-x = if op-ldx else op-ldy then then ;
: op-store ( r -- opcode ) op-load 1+ ;
: op-compare ( r -- opcode ) dup in-d = if drop op-cmpd else op-load 2 - then ;

: source, ( source opcode -- ) \ An instruction whose operand is in memory.
  >r dup first-address u< 0= if r> extended, exit then
  dup first-frame-slot u< 0= if frame-slot pushed @ swap - via-s r> indexed, exit then
  dup first-slot u< if at-pointer - pointer-offset @ + pointer-register @ via else u-slot @ - via-u then
  r> indexed, ;

: move-u ( slot -- ) dup u-slot @ - leau,  u-slot ! ;

: raised-s ( position -- ) \ An interrupt may now write over what is beyond it.
  dup pushed !  first-frame-slot swap frame-slot stale-within ;
: move-s ( position -- ) pushed @ over - ?dup if leas, raised-s else drop then ;

\ One instruction pushes Y, X and D, in that order.
: push, ( mask opcode -- )
  pushed-at @ dp @ = if
    dp @ 2 - c@ over =  2 pick 2* dp @ 1- c@ dup negate and > 0= and
    if drop dp @ 1- tuck c@ or swap c! exit then
  then c, c,  dp @ pushed-at ! ;
$34 constant op-pshs   $36 constant op-pshu

: store-to ( r source -- ) \ No cell may have that source.
  dup stale  2dup swap copy !
  dup u-slot @ 2 - = u-still @ 0= and if u-slot !  register-bit op-pshu push, exit then
  dup frame-slot? if
    dup frame-slot pushed @ 2 + = if drop 2 pushed +!  register-bit op-pshs push, exit then
    dup frame-slot pushed @ max move-s
  then  over op-store source, sets-flags ;

\ If a stack's pointer has to pass a slot anyway, the instruction that reads the slot can pop it.
: u-pops? ( source cell -- flag ) data-home over < 0=  swap u-slot @ = and  u-still @ 0= and ;
: s-pops? ( cell -- flag )
  dup @ pushed @ frame-slot =  pushed @ nominal @ > and  u-still @ 0= and
  if other-user 0= else drop 0 then ;

: transfer, ( from to -- )
  over in-d = over in-d = or if 1- swap 1- swap tfr, else swap via 0 swap rot via lea-to, then ;

: load ( cell r -- ) \ Load a cell's source, or its value if it is a constant. No cell may have r.
  >r r@ changed  dup @
  dup 0= if drop dup >offset @ r@ op-load immediate,  0 r@ rot 2!  r> sets-flags exit then
  dup register? if dup r@ transfer,  r> copy ! drop exit then
  over s-pops? if drop r@ register-bit puls,  pushed @ 2 - raised-s  r> swap ! exit then
  dup tos u-pops? if r@ register-bit pulu,  2 u-slot +! else dup r@ op-load source,  r@ sets-flags then
  dup first-slot u< if drop r> swap ! else r> copy ! drop then ;

: rebase ( cell -- ) \ Add the offset of a cell in a register to that register.
  2@ over 0= if 2drop exit then  >r  r@ changed
  dup r@ in-d = if op-addd immediate, in-d else r@ via lea-by, r@ only-z + then sets-flags
  negate frame-cell @ begin dup tos u> 0= while
    dup @ r@ = if 2dup >offset +! then 4 +
  repeat 2drop rdrop ;
