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

$7a21 constant iterator-tag

\ The positions of the cells, from that of the value.
: cursor-at ( position1 -- position2 ) 2 - ;
: source-at ( position1 -- position2 ) 4 - ;
: step-at ( position1 -- position2 ) 6 - ;

: current-value, ( position 0 -- ) drop frame@, ;

: push-iterator, ( n -- ) \ With only locals under them, its cells are part of the frame, so EXIT drops them.
  rdepth @ frame @ = >r  0 do postpone >r loop  r> if rdepth @ frame ! then ;

: open-iterator ( n -- ) \ Of n cells, the value last.
  dup >r push-iterator,  ['] current-value, 0 r> cells open-loop
  branch-target iterator-tag open-structure ;

: leave-unless, ( -- ) postpone 0= postpone if postpone leave postpone then ;

: step, ( -- )
  rdepth @ >r  r@ source-at frame@,  r@ cursor-at frame@,  r@ step-at frame@,  postpone execute
  leave-unless,  r@ frame!,  r> cursor-at frame!, ;

\ A list's iterator needs no call while its cursor, an address, is inside a stretch of the ring.
: end-at ( position1 -- position2 ) 4 - ;
: changes-at ( position1 -- position2 ) 6 - ;
: index-at ( position1 -- position2 ) 8 - ;   \ of the element at the end
: list-at ( position1 -- position2 ) 10 - ;

: next-stretch, ( position -- )
  >r  r@ list-at frame@,  r@ index-at frame@,  r@ end-at frame@, r@ cursor-at frame@, postpone -
  postpone 2/ postpone -  postpone stretch  r@ index-at frame!,
  postpone 2dup r@ end-at frame!, r@ cursor-at frame!,  postpone <> leave-unless,
  postpone changes postpone @ r> changes-at frame!, ;

: list-step, ( -- )
  rdepth @ >r
  r@ cursor-at frame@, r@ end-at frame@, postpone =
  r@ changes-at frame@, postpone changes postpone @ postpone <>  postpone or
  postpone if  r@ next-stretch,  postpone then
  r@ cursor-at frame@, postpone @ r@ frame!,
  r@ cursor-at frame@, postpone cell+ r> cursor-at frame!, ;

public
: iterate ( source cursor xt -- ) \ Loop up to NEXT, with each value that the step xt gives as I.
  0 literal, postpone swap postpone 2swap postpone swap postpone rot  4 open-iterator  step, ; directive

: next ( -- ) \ Go round again with the iterator's next value, if it has one.
  iterator-tag close-structure match-path  jump, resolve  close-loop ; directive

: foreach ( list -- ) \ Loop up to NEXT, with each element in turn as I.
  5 0 do 0 literal, postpone swap loop  6 open-iterator  list-step, ; directive

: foreach-char ( c-addr u -- ) \ Loop up to NEXT, with each character in turn as I.
  postpone bounds ['] char-step literal, postpone iterate ; directive

: foreach-word ( wid -- ) \ Loop up to NEXT, with each name token in turn as I, the newest first.
  last-header literal, postpone @ ['] word-step literal, postpone iterate ; directive
