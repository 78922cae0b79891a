\ The model of the stack. An item stands for one cell: a source, plus a constant offset.
\
\ A slot is a cell of the real data stack, numbered by its address in bytes from an arbitrary origin.
\ Those from BASE-SLOT up hold the cells below the items. U-SLOT is the one at U; those below
\ it are free to use, since interrupts leave U alone.

private
\ Sources.
0 constant no-source          \ the item is a constant
1 constant in-d
2 constant in-y               \ only while the stack is being rearranged
$0400 constant slot-origin
$0800 constant first-frame-source
$0c00 constant frame-origin   \ less a position on the return stack
$0800 constant frame>index    \ that cell plus the next: the index of a loop
$1000 constant first-index-source
$2000 constant first-address-source   \ from here up, the cell at that address
$ffff constant methods-top            \ but this is the cell that MP points at

: index? ( source -- flag ) first-index-source first-address-source within ;
: memory? ( source -- flag ) dup in-y 1+ methods-top within swap index? 0= and ;

: tos ( -- item ) top-item @ ;
: nos ( -- item ) top-item @ 4 - ;
: #items ( -- n ) top-item @ 4 + items - 2/ 2/ ;
: >offset ( item -- addr ) cell+ ;
: constant? ( item -- flag ) @ 0= ;
: in-d? ( item -- flag ) @ in-d = ;
: home ( item -- slot ) items - 2/ base-slot @ swap - 2 - ;
: at-home? ( item -- flag ) dup >offset @ 0= over home rot @ = and ;

: push-item ( offset source -- ) 4 top-item +!  tos 2! ;
: pop-item ( -- ) -4 top-item +! ;
: pop-constant ( -- x ) tos >offset @ pop-item ;
: exchange ( item1 item2 -- ) 2dup 2>r  2@ rot 2@  r> 2! r> 2! ;

: forget-items ( -- )
  items top-item !  0 in-d items 2!
  slot-origin base-slot !  slot-origin u-slot !  condition off  zero-flag-at off ;

: deepen ( -- ) \ Bring one more cell of the real stack into the model.
  items items 4 + tos 4 + items - move  4 top-item +!
  0 base-slot @ items 2!  2 base-slot +! ;

: next-user ( source item1 -- source item2 | source 0 ) \ From item1 up.
  begin dup tos u> 0= while 2dup @ = if exit then 4 + repeat drop 0 ;
: first-user ( source -- item | 0 ) items next-user nip ;
: other-user? ( source item -- flag )
  >r items next-user dup r> = if 4 + next-user then nip 0<> ;

: retarget ( old new -- )
  >r items begin next-user dup while r@ over ! 4 + repeat 2drop rdrop ;

: free-slot ( -- slot ) base-slot @ begin 2 - dup first-user 0= until ;
: slot-for ( item -- slot ) home dup first-user if drop free-slot then ;

: constants? ( n -- flag ) \ Are the top n items constants?
  dup #items > condition @ or if drop 0 exit then
  tos begin over while dup @ if 2drop 0 exit then 4 - swap 1- swap repeat 2drop -1 ;
