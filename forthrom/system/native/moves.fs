\ Moving cells between registers and memory, up to bringing the stacks into their usual form.

private
: spill ( cell -- ) \ Store a cell's register, and so all the cells that have it.
  dup rebase  dup @ swap slot-for  2dup store-to retarget ;
: to-memory ( r -- ) first-user spill ;

\ While a cell's home is taken, an index register is a better place to wait than another slot.
: step-aside? ( -- r | 0 ) in-d first-user home first-user dup if drop free-index then ;

: vacate ( r -- ) \ Find another source for the cells that have this register.
  dup first-user 0= if drop exit then
  dup copy @ ?dup if retarget exit then
  dup copier ?dup if dup copy off retarget exit then
  dup in-d = if step-aside? ?dup if dup changed 2dup transfer, retarget exit then then
  to-memory ;

: view ( cell r -- ) \ Have a register hold a cell's source.
  over @ over holds? if 2drop else dup vacate load then ;

: adopt ( cell r -- ) \ This cell and those that equal it get a register that holds their source.
  swap 2@ 2>r  frame-cell @ begin dup tos u> 0= while
    dup 2@ r@ = swap 2r@ drop = and if 2dup ! then 4 +
  repeat 2drop 2r> 2drop ;

: exact ( cell r -- ) \ Have a register hold a cell's value, with its offset added.
  over >offset @ 0= if view exit then
  over @ index? over index? and  2 pick @ 2 pick <> and if
    dup vacate  dup changed  over 2@ via 2 pick via lea-to,  0 swap rot 2! exit
  then
  2dup view  over >offset @ if over swap adopt rebase else 2drop then ;

: in-register ( cell -- r ) \ The same, in whichever register is cheapest.
  dup @ holder dup 0= if drop value-register else
    over >offset @ over index? and if over other-user if free-index ?dup if nip then then then
  then  tuck exact ;

: own ( cell r -- ) \ Make a cell the only one in a register, which is about to change.
  >r dup @ r@ = if
    dup other-user ?dup if
      r@ copy @ if drop else rebase then  no-value over !  r@ vacate
    then
  else r@ vacate  dup r@ view then
  r@ swap !  r> changed ;

: into ( cell r -- ) over swap own rebase ;

: evict ( source -- ) \ It is in memory, and about to be written.
  dup first-user ?dup if
    over copier ?dup if nip else spare-register tuck view then  over swap retarget
  then stale ;

: increment, ( source -- ) \ Add one to a cell in memory, with no register.
  dup stale  dup 1+ op-inc source,  op-bne skip,  swap op-inc source,  skipped ;

: one-more? ( cell source -- flag ) \ Is the cell one more than that memory, and alone in using it?
  over 2@ 2 pick = swap 1 = and if copier 0= swap other-user 0= and else 2drop 0 then ;

: store-cell ( cell source -- )
  2dup one-more? if nip increment, exit then
  over in-register 2dup copy @ = if drop 2drop exit then
  rot over swap !  pinned @ >r dup pin  over evict  r> pinned !  swap store-to ;

: place ( cell source -- ) \ Put a cell's value in a register or a slot.
  2dup exactly?  2 pick @ no-value = or if 2drop exit then
  2dup dup register? if exact else store-cell then  0 swap rot 2! ;

: send-home ( cell -- ) dup home place ;

: make-operand ( cell -- ) \ Make a cell a constant, or a cell in memory with no offset.
  dup constant? if drop exit then
  dup >offset @ if dup in-register over ! then
  dup @ register? 0= if drop exit then
  dup @ copy @ dup memory? if swap ! exit then  drop
  dup @ first-user dup >offset @ if drop else nip then spill ;

: operand, ( cell opcode -- ) >r 2@ ?dup if nip r> source, else r> immediate, then ;

: last-operand, ( opcode -- ) \ With the top cell as the operand, which is its last use.
  tos @ nos u-pops? if via-u swap popping,  2 u-slot +! exit then
  tos s-pops? if via-s swap popping,  pushed @ 2 - raised-s exit then
  tos swap operand, ;

: send-frame-home ( -- )
  data-cells begin dup frame-cell @ u> while 4 - dup send-home repeat drop ;
: send-home-below ( cell -- ) data-cells begin 2dup u> while dup send-home 4 + repeat 2drop ;

: flush ( -- ) \ Bring the stacks into their usual form.
  u-still @ u-still off  1 need  send-frame-home  tos send-home-below  tos in-d place
  tos data-home cell+ move-u  nominal @ move-s  forget-cells  u-still ! ;
