\ Iterators. One is four cells on the return stack: the current value, a cursor, a source, and a
\ step ( source cursor -- cursor' x true | false ), which gives the next value if there is one.

exportable private
: char-step ( end c-addr -- c-addr+1 char true | false )
  tuck <> if count true else drop false then ;

paged
: word-step ( wid nt1 -- nt2 nt true | false ) \ Only the system's own wordlists have words in ROM.
  {: wid nt :}
  begin nt while  nt first-rom-nt u< wid rom-wordlists @ <= or while
    nt h.wordlist hc@ wid = if nt listed? if nt h.previous h@ nt true exit then then
    nt h.previous h@ to nt
  repeat then false ;

$21 constant iterator-tag

\ The positions of the cells, from that of the value.
: cursor-at ( position1 -- position2 ) 2 - ;
: source-at ( position1 -- position2 ) 4 - ;
: step-at ( position1 -- position2 ) 6 - ;

: push-iterator, ( n -- ) \ With only locals under them, its cells are part of the frame, so EXIT drops them.
  rdepth @ frame @ = >r  0 do postpone >r loop  r> if rdepth @ frame ! then ;

: open-iterator ( n -- loop ) \ Of n cells, the value last.
  >r r@ push-iterator,  iterator-tag new-loop ['] loop-cell@, r> cells enter-loop  dup loop-head ;

: leave-unless, ( -- ) postpone 0= postpone if postpone leave postpone then ;

: step, ( -- )
  rdepth @ >r  r@ source-at loop-cell@,  r@ cursor-at loop-cell@,  r@ step-at loop-cell@,  postpone execute
  leave-unless,  r@ loop-cell!,  r> cursor-at loop-cell!, ;

\ A list's iterator needs no call while its cursor, an address, is inside a stretch of the ring.
: end-at ( position1 -- position2 ) 4 - ;
: changes-at ( position1 -- position2 ) 6 - ;
: index-at ( position1 -- position2 ) 8 - ;   \ of the element at the end
: list-at ( position1 -- position2 ) 10 - ;

: next-stretch, ( position -- )
  >r  r@ list-at loop-cell@,  r@ index-at loop-cell@,  r@ end-at loop-cell@, r@ cursor-at loop-cell@, postpone -
  postpone 2/ postpone -  postpone stretch  r@ index-at loop-cell!,
  postpone 2dup r@ end-at loop-cell!, r@ cursor-at loop-cell!,  postpone <> leave-unless,
  postpone changes postpone @ r> changes-at loop-cell!, ;

: list-step, ( -- )
  rdepth @ >r
  r@ cursor-at loop-cell@, r@ end-at loop-cell@, postpone =
  r@ changes-at loop-cell@, postpone changes postpone @ postpone <>  postpone or
  postpone if  r@ next-stretch,  postpone then
  r@ cursor-at loop-cell@, postpone @ r@ loop-cell!,
  r@ cursor-at loop-cell@, postpone cell+ r> cursor-at loop-cell!, ;

public
: iterate ( source cursor xt -- ) \ Loop up to NEXT, with each value that the step xt gives as I.
  0 literal, postpone swap postpone 2swap postpone swap postpone rot  4 open-iterator  step, ; directive

: next ( -- ) \ Go round again with the iterator's next value, if it has one.
  iterator-tag close-structure  dup jump-op go-back  dead-path deadness !  close-loop ; directive

: foreach ( list -- ) \ Loop up to NEXT, with each element in turn as I.
  5 0 do 0 literal, postpone swap loop  6 open-iterator  list-step, ; directive

: foreach-char ( c-addr u -- ) \ Loop up to NEXT, with each character in turn as I.
  postpone bounds ['] char-step literal, postpone iterate ; directive

: foreach-word ( wid -- ) \ Loop up to NEXT, with each name token in turn as I, the newest first.
  last-header literal, postpone @ ['] word-step literal, postpone iterate ; directive
