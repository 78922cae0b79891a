\ Forgetting.

private
: forget-to ( addr nt -- ) \ Cut the dictionary back to addr, and the headers to nt.
  drop-headers  here - allot
  on-unload begin @ ?dup while dup forgotten? if dup cell+ perform then repeat  on-unload prune
  handlers prune  on-error prune  on-abandon prune  on-see prune
  on-forget prune  on-forget run-chain ;

\ The body: the latest word, the last header, HERE, the threading model, and the session.
: restore-marker ( body -- )
  level @ -29 ?throw
  >r  r@ 4 cells + session /session move  r@ @ latest !  r@ 3 cells + @ 'choose-model !
  r> cell+ 2@ forget-to ;

: unload-newer ( nt -- )
  most-packages base-package 1+ do dup i stamp @ u<= if i stamp off then loop drop ;

public
: marker ( "name" -- ) \ Define a word that forgets itself and all that comes after it.
  'choose-model @ here last-header @ latest @  /session 4 cells + ?room
  create , , , ,  session /session bytes,  ['] restore-marker set-does>  marker-kind latest @ kind! ;

: forget ( "name" -- ) \ Forget a word and all that came after it.
  parse-nt  dup first-rom-nt u>= over h.code h@ user-start here 1+ within 0= or
  if name>string -15 throw-about then
  dup record-forgetting  dup unload-newer  dup h.code h@ swap h.previous h@  dup latest !  forget-to ;
