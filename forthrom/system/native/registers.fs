\ Moving items between registers and memory.

private
: frame-offset ( source -- n ) frame-origin - rdepth @ + ;

: source, ( source opcode -- ) \ An instruction whose operand is a source in memory.
  over first-address-source u< 0= if
    over methods-top = if $20 + opcode, $9f c, mp , drop else extended, then exit
  then
  >r dup first-frame-source u< if u-slot @ - via-u else frame-offset via-s then r> indexed, ;

: sets-zero-flag ( -- ) here zero-flag-at ! ;

\ When U has to pass the slot at U anyway, the instruction that reads it can pop it.
: poppable? ( source item -- flag ) home over < 0= swap u-slot @ = and ;

: add-index, ( source -- ) frame>index - dup op-addd source, cell+ op-addd source, ;
: load-index, ( source -- ) frame>index - dup op-ldd source, cell+ op-addd source, ;

: store-slot, ( slot opcode push-mask -- )
  2 pick u-slot @ 2 - = if $36 c, c, drop u-slot ! else drop source, then ;

: rebase ( item -- ) \ Add the offset of an item in D to D.
  >offset @ ?dup 0= if exit then
  dup op-addd immediate, sets-zero-flag
  negate >r in-d items begin next-user dup while r@ over >offset +! 4 + repeat 2drop rdrop ;

: spill-d ( -- ) \ Free D.
  in-d first-user ?dup if
    dup rebase  slot-for dup op-std $06 store-slot,  in-d swap retarget
  then ;

: load-d ( item -- )
  dup @ >r
  r@ 0= if >offset dup @ op-ldd immediate, off  rdrop sets-zero-flag exit then
  r@ in-y = if drop rdrop $1f20 , exit then     \ TFR Y,D
  r@ index? if drop r> load-index, sets-zero-flag exit then
  r@ swap poppable? if rdrop pulu-d, 2 u-slot +! exit then
  r> op-ldd source, sets-zero-flag ;

: own-d ( item -- ) \ Make an item the only one in D. It may keep an offset.
  dup in-d? if
    in-d over other-user? 0= if drop exit then
    in-d items next-user 2 pick over = if 4 + next-user then nip rebase
    no-source over !  spill-d
  else spill-d dup load-d then
  in-d swap ! ;

: into-d ( item -- ) dup own-d rebase ;

: source>x ( source -- )
  dup in-d = if drop tfr-d-x, exit then
  dup in-y = if drop $1f21 , exit then          \ TFR Y,X
  dup index? 0= if op-ldx source, exit then
  in-d first-user if tfr-d-x, load-index, $1e01 , else load-index, tfr-d-x, then ;  \ EXG D,X

: into-x ( item -- ) 2@ ?dup if source>x leax, else op-ldx immediate, then ;

: into-slot ( item slot -- ) over into-x  dup op-stx $10 store-slot,  0 swap rot 2! ;

: make-operand ( item -- ) \ Make an item a constant, or a cell in memory with no offset.
  dup constant? if drop exit then
  dup in-d? if dup rebase spill-d then
  dup 2@ memory? 0= or if dup slot-for into-slot else drop then ;

: operand, ( item opcode -- ) >r 2@ ?dup if nip r> source, else r> immediate, then ;

: last-operand, ( opcode -- ) \ With the top item as the operand, which is its last use.
  tos @ nos poppable? if $20 + opcode, $c1 c, 2 u-slot +! else tos swap operand, then ;

: evict ( slot -- ) \ Move a slot's value elsewhere, because the slot is about to be written.
  in-y first-user y-reserved @ or if dup op-ldx source,  free-slot dup op-stx source,
  else dup op-ldy source, in-y then retarget ;

: send-home ( item -- ) \ Put an item where the real stack has it.
  dup at-home? if drop exit then
  dup home 2dup swap other-user? if dup evict then
  over in-d? if over rebase dup op-std $06 store-slot, else
    over 2@ in-y <> or if into-slot exit then
    dup op-sty $20 store-slot,
  then 0 swap rot 2! ;

: settle-below ( item -- ) items begin 2dup u> while dup send-home 4 + repeat 2drop ;
: move-u ( slot -- ) u-slot @ - leau, ;

: should-swap? ( -- flag ) \ Would the operands be better the other way round?
  tos constant? if 0 exit then
  nos constant?  tos in-d? nos in-d? 0= and or ;
: commute ( -- ) should-swap? if tos nos exchange then ;
