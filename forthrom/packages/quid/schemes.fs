\ How a ledger signs: with Ed25519, or with a toy that is quick and that anyone can forge.

private
variable toy-wanted

: toy-key ( pair -- ) dup 32 digest swap 32 + 32 move ;
: toy-signature ( c-addr u key -- addr ) start-hash 32 hash hash end-hash ;
: toy-sign ( c-addr u pair signature -- ) >r 32 + toy-signature r> 64 move ;
: toy-verify ( c-addr u key signature -- flag ) >r toy-signature 64 r> 64 compare 0= ;

public
: ed25519-signatures ( -- ) \ Have later ledgers sign with Ed25519, as at the start.
  toy-wanted off ;
: toy-signatures ( -- ) \ Have later ledgers sign with a mere hash, which anyone can forge.
  toy-wanted on ;
