\ Fetching and storing. A constant address becomes the operand, and an added constant the offset.

private
: ram? ( addr -- flag ) \ Can it be read late, twice or not at all with no harm?
  dup first-address-source window-start within  swap $c800 $d000 within or ;

\ Take the address off the model. Unless it is a constant, its source is now in X.
: pop-address ( -- offset in-x? )
  tos @ index? if tos own-d then
  tos 2@ pop-item  dup if source>x -1 then ;

: access, ( offset in-x? opcode -- ) swap if via-x swap indexed, else extended, then ;

: fetched ( -- ) sets-zero-flag  0 in-d push-item ;

: fetch, ( -- )
  1 need  tos constant? tos >offset @ ram? and if 0 tos >offset @ tos 2! exit then
  pop-address spill-d op-ldd access, fetched ;

: c-fetch, ( -- ) 1 need  pop-address spill-d clra, op-ldb access, fetched ;

: prepare-store ( -- ) 2 need  nos capture-below  nos in-d? if nos rebase then ;

: value>d ( -- ) tos 2@ in-d <> or if tos into-d then pop-item ;

: store, ( -- )
  prepare-store
  nos in-d? 0= in-d tos other-user? and if        \ D is busy, so the value goes through Y or X
    tos constant? if nos into-x pop-constant op-stx extended, pop-item exit then
    tos @ index? y-reserved @ or 0= if
      nos make-operand pop-address tos op-ldy operand, op-sty access, pop-item exit
    then
  then
  pop-address value>d op-std access, ;

\ CLR reads before it writes, which only RAM does not mind.
: c-store, ( -- )
  prepare-store
  nos 2@ or 0= tos >offset @ ram? and if pop-address op-clr access, pop-item exit then
  pop-address  tos constant? if pop-constant spill-d op-ldb c, c, else value>d then op-stb access, ;

: plus-store, ( -- )
  prepare-store  2 constants? in-d first-user 0<> and if       \ D is busy, but X will do
    pop-constant dup op-ldx extended,  pop-constant leax,  op-stx extended, exit
  then
  pop-address  tos into-d pop-item  2dup op-addd access, op-std access, ;

: on, ( -- ) -1 constant, swap, store, ;
: off, ( -- ) 0 constant, swap, store, ;
: count, ( -- ) dup, 1+, swap, c-fetch, ;

: 2fetch, ( -- )
  1 need  tos constant? if dup, cell+, fetch, swap, fetch, exit then
  pop-address spill-d  over cell+ over op-ldd access, fetched  spill-d op-ldd access, fetched ;

' fetch, generates @     ' c-fetch, generates c@   ' store, generates !
' c-store, generates c!  ' plus-store, generates +!
' on, generates on       ' off, generates off      ' 2fetch, generates 2@
' count, generates count
