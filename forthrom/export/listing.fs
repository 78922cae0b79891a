\ Telling the host what words there are.

private
variable first-listed

: tell-word ( nt -- )
  >r  r@ h.package hc@  r@ h.line h@  r@ h.source h@  r@ kind@  r@ data@
  r@ h.size h@  r@ h.page hc@  r@ h.code h@  8 r@ r> about-word tell-named ;

: tell-words ( nt -- ) \ From the newest back to just after nt.
  last-header @ begin 2dup <> while dup tell-word  h.previous h@ repeat
  2drop ;

: tell-new-words ( -- ) first-listed @ tell-words ;

: tell-system ( -- )
  runtime-space @ s" runtime-end" tell-fact  console-space @ s" console-end" tell-fact
  resident-space @ s" resident-end" tell-fact  hold-start @ s" forth-hold" tell-fact
  hold-end @ s" forth-hold-end" tell-fact
  0 tell-words  last-header @ first-listed ! ;
