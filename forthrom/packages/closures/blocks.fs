\ Blocks of captured values, which closures and home locations share. The values lie in the order of
\ their names, just as locals do on the return stack.

near public
: alloch ( u -- addr ) \ ALLOCATE, but a failure throws.
  allocate throw ;

paged
: allocd ( u -- addr ) \ Take u bytes of the dictionary.
  level @ 0= if reserve exit then
  begin-aside  dup ?room  here swap allot  end-aside ;

private
\ An allocator is an xt ( u -- addr ), or one of these.
0 constant on-locals-stack
1 constant given-allocator

variable 'ending   \ ( allocator -- ) what the open declaration does at its end

: end-list ( allocator -- )
  'ending @ dup 0= -22 and fail" no [{: or <{: is open"  'ending off  execute ;

: read-list ( i*x "names" -- j*x )
  declare-list  s" :}" token? if 2drop else found name>xt execute then
  'ending @ 0<> -22 and fail" the list must end with :}d :}h :}l :}* or :}xt" ;

: declare-block ( i*x xt "names" -- j*x ) \ The last word of the list gives xt an allocator.
  'ending !  ['] read-list catch  'ending off  rethrow ;

: lay-out ( nt n -- u ) \ Give n locals their offsets, and count their bytes.
  {: nt n :}  0 nt n [: local-bytes + ;] each-local
  dup 256 u> -11 and fail" more than 256 bytes of captured values"
  dup nt n [: tuck local-bytes - dup rot h.offset hc! ;] each-local drop ;

: store-cell, ( u -- ) postpone tuck offset, postpone ! ;            \ ( x addr -- addr )
: store-number, ( x u -- ) swap literal, postpone swap store-cell, ;  \ ( addr -- addr )

: store-value, ( start nt -- start ) \ Compile ( value block -- block ).
  2dup offset@ + {: nt offset :}
  nt blank flavour? if nt local-bytes 0 do 0 offset i + store-number, 2 +loop exit then
  nt type@ float-type = if postpone dup offset offset, f!, exit then
  nt type@ char-type = if postpone swap nt narrow, postpone swap then
  nt local-bytes 0 do offset i + store-cell, 2 +loop ;

: allocate, ( u allocator -- )
  swap literal,  dup given-allocator = if drop postpone swap postpone execute else compile, then ;

: frame-block, ( -- ) \ What has just gone on the return stack stays there as a local does.
  0 extend-frame  rdepth @ frame-address, ;

public
: :}* ( xt -- ) \ End the list of [{: or <{: ; xt ( u -- addr ) will allocate the memory.
  end-list ;
\ A word that is made of this one may call it, or POSTPONE it.
[: 'ending @ if end-list else postpone end-list then ;] set-compiler

: :}d ( -- ) \ End the list of [{: or <{: ; the memory is in the dictionary.
  ['] allocd end-list ;
: :}h ( -- ) \ End the list of [{: or <{: ; the memory is on the heap.
  ['] alloch end-list ;
: :}l ( -- ) \ End the list of [{: or <{: ; the memory lasts as long as a local declared here.
  on-locals-stack end-list ;
: :}xt ( -- ) \ End the list of [{: or <{: ; an allocator's xt will be on top of the values.
  given-allocator end-list ;
