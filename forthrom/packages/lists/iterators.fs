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

\ With only locals under it, an iterator is part of the frame, so EXIT drops it.
: push-iterator, ( -- )
  rdepth @ frame @ =
  postpone >r postpone 2>r  0 literal, postpone >r
  if rdepth @ frame ! then ;

: step, ( -- )
  rdepth @ >r  r@ source-at frame@,  r@ cursor-at frame@,  r@ step-at frame@,  postpone execute
  zero-jump, 0 live-loop add-leave  r@ frame!,  r> cursor-at frame!, ;

public
: iterate ( source cursor xt -- ) \ Loop up to NEXT, with each value that the step xt gives as I.
  push-iterator,  ['] current-value, 0 8 open-loop
  branch-target iterator-tag open-structure  step, ; directive

: next ( -- ) \ Go round again with the iterator's next value, if it has one.
  iterator-tag close-structure match-path  jump, resolve  close-loop ; directive

: foreach ( list -- ) \ Loop up to NEXT, with each element in turn as I.
  0 literal, ['] list-step literal, postpone iterate ; directive

: foreach-char ( c-addr u -- ) \ Loop up to NEXT, with each character in turn as I.
  postpone bounds ['] char-step literal, postpone iterate ; directive

: foreach-word ( wid -- ) \ Loop up to NEXT, with each name token in turn as I, the newest first.
  last-header literal, postpone @ ['] word-step literal, postpone iterate ; directive
