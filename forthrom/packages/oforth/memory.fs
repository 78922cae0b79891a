\ Room for objects. What NEW makes is owned by the program, which must FREE it. What arithmetic and
\ blocks make is temporary: it is freed once no cell of memory holds its address.

private exportable
variable temporaries   \ a list; each link is the cell before an object
variable allowance     \ how many more may be made before the next collection
[undefined] exporting [if] 64 [else] 12 [then] constant least-allowance

: on-list? ( x -- flag ) cell - temporaries begin @ dup while 2dup = until then nip ;

: mark ( x -- )
  dup tag.storage + c@ temporary = if dup on-list? if marked over tag.storage + c! then then drop ;

code next-pointer ( end addr1 -- end addr2 ) \ The next byte that names a page of the heap, or end.
  d x tfr,  heap-low lda,  heap-high ldb,  heap-low subb,  d pshs,
  begin,  0 ,u cmpx,  1 l# bhs,  ,x+ lda,  0 ,s suba,  1 ,s cmpa,  ls until,  -1 ,x leax,
  1 l:  x d tfr,  x pc puls,
end-code

: mark-from ( end addr -- ) begin next-pointer 2dup u> while dup @ mark 1+ repeat 2drop ;

[undefined] exporting [if]
: mark-parked-stack ( -- ) \ The main task's, while another task runs.
  floating-top @ if floating-top @ 256 - above-dictionary
  else data-stack-top data-stack-floor then  mark-from ;

: mark-all ( -- )
  0 sp@ sp0 @ swap mark-from drop  frontier user-start mark-from
  heap-high @ return-tip heap-low @ umin mark-from  parked-rp @ if mark-parked-stack then ;
[else]
: mark-all ( -- ) $cbea $c880 mark-from ;
[then]

: discard ( link -- ) dup @ dup @ rot !  free drop ;

: sweep ( -- )
  least-allowance allowance !
  temporaries begin dup @ while
    dup @ cell+ tag.storage +  dup c@ marked =
    if temporary swap c!  1 allowance +!  @  else 0 swap c!  dup discard then
  repeat drop ;

: collect ( -- ) temporaries @ if mark-all then sweep ;

: heap-room ( u -- addr ) dup allocate if drop collect allocate throw else nip then ;

: stamp-object ( u index storage addr -- object ) \ Its other cells start as null.
  >r rot r@ swap erase  r@ tag.storage + c!  r@ c!  r> ;

: owned-object ( u index -- object ) owned 2 pick heap-room stamp-object ;

: temporary-object ( u index -- object )
  allowance @ 0<= if collect then  -1 allowance +!
  over cell+ heap-room >r  temporary r@ cell+ stamp-object
  temporaries @ r@ !  r> temporaries ! ;
