\ Chains of xts, by which a package hooks into the system. A link lives in the dictionary,
\ so a MARKER takes it out again.

private
variable handlers     \ ( c-addr u -- i*x kind | 0 ) see handlers.fs
variable on-forget    \ ( -- ) after a MARKER or FORGET; HERE is already back
variable on-unload    \ ( -- ) once, when the link itself is forgotten
variable on-error     \ ( -- ) after an uncaught error
variable on-abandon   \ ( -- ) after a definition has failed, whether or not the error is caught
variable on-see       \ ( nt -- nt | 0 ) shows a kind of word that SEE does not know, and gives 0

: prepend ( xt chain -- )
  word-piece new-piece  here >r dup @ , swap ,  r> swap !  word-piece new-piece ;
: append ( xt chain -- ) begin dup @ while @ repeat prepend ;

: run-chain ( chain -- ) begin @ ?dup while dup >r cell+ perform r> repeat ;

: forgotten? ( addr -- flag ) frontier resident-start within ;

: prune ( chain -- ) \ Take out the links that a MARKER has forgotten.
  begin dup @ while dup @ forgotten? if dup @ @ over ! else @ then repeat drop ;

: set-in-catches ( x offset -- ) \ Change what each open CATCH would restore.
  handler @ begin ?dup while >r 2dup r@ + ! r> catch.older + @ repeat 2drop ;

: abandon ( -- ) abandon-definition  on-abandon run-chain ;
