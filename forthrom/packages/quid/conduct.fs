\ Proof of well-behaving. A signer who endorses two different blocks for one place in the chain could
\ help to spend money twice. Anyone who holds both endorsements can show that, and the signer loses trust.

private
/hashed 64 + constant /testimony   \ what a block's hash covers, and a signer's signature on that hash

: genuine? ( testimony addr -- flag )
  {: testimony addr :}  testimony block-hash new-pair 32 move
  new-pair 32 addr testimony /hashed + signed-by? ;

: ?conflict ( testimony1 testimony2 -- )
  over b.contents 32 2 pick b.contents 32 compare 0= >r
  0 b.contents tuck compare 0<> r> or malformed and fail" the two blocks do not conflict" ;

public
: testimony ( signer -- addr ) \ Keep in the dictionary the open block's head, and the signer's signature on it.
  endorsement  /testimony reserve >r  r@ /hashed + 64 move  open-block r@ /hashed move  r> ;

: accuse ( testimony1 testimony2 signer -- ) \ Show that a signer endorsed conflicting blocks. Its trust becomes 0.
  >signer {: first second addr :}  first second ?conflict
  first addr genuine? second addr genuine? and
  0= if addr a.name count forged fail-about" forged or altered: the endorsement does not match" then
  addr a.trust off  addr a.endorsed off ;
