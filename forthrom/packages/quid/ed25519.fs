\ Ed25519 signatures (RFC 8032). Nothing here hides its timing.

private
64 work: base-digits   64 work: key-digits   64 work: wide
/fe work: secret-scalar   /fe work: nonce   /fe work: challenge

\ The tables of the last few public keys stay in spare pages, since one takes long to make.
6 constant most-cached   35 constant /cached
most-cached /cached * work: cache
variable #cached   variable next-victim

: cached ( i -- addr ) /cached * cache + ;
: cached-page ( addr -- page ) 32 + @ ;
: finished ( addr -- c-addr ) 34 + ;   \ the break key may have stopped the work on a table
: holds-key? ( key addr -- flag ) dup finished c@ 0<> -rot 32 tuck compare 0= and ;

: forget-tables ( -- ) \ A MARKER takes pages back.
  begin #cached @ while
    #cached @ 1- cached cached-page spare-floor @ page# nt>page + $ff and < while -1 #cached +!
  repeat then ;

: grow-cache ( -- flag )
  #cached @ most-cached = if false exit then
  ['] take-page catch ?dup if #cached @ 0= and throw false exit then
  #cached @ cached 32 + !  1 #cached +!  true ;
: vacancy ( -- addr )
  grow-cache if #cached @ 1- else next-victim @ 1+ #cached @ mod dup next-victim ! then
  cached  false over finished c! ;

: key-table ( key -- page | 0 )
  #cached @ 0 ?do dup i cached holds-key? if drop i cached cached-page unloop exit then loop
  dup running decode 0= if drop 0 exit then
  vacancy dup cached-page tabulate  tuck 32 move  true over finished c!  cached-page ;

: hash>scalar ( scalar -- ) end-hash wide 64 reverse-move  wide 64 rot reduce ;
: gather-base ( size -- ) base-digits base-table gather ;
: base-multiple ( scalar addr -- )
  swap base-digits recode  ['] gather-base combine  result swap encode ;

: expand-secret ( secret -- ) \ The other half of its hash stays in HASH-STATE.
  32 digest wide 32 reverse-move
  wide c@ $7f and $40 or wide c!  wide 31 + c@ $f8 and wide 31 + c!  wide 32 secret-scalar reduce ;

: find-challenge ( c-addr u key signature -- )
  start-hash 32 hash 32 hash hash  challenge hash>scalar ;

variable key-page
: gather-both ( size -- ) dup gather-base  key-digits key-page @ gather ;
: negate-digits ( digits -- ) 64 bounds do 16 i c@ - i c! loop ;

public
: ed25519-key ( pair -- ) \ Given a secret of 32 bytes, store its public key in the next 32.
  dup expand-secret  secret-scalar swap 32 + base-multiple ;

: ed25519-sign ( c-addr u pair signature -- ) \ Store the 64 bytes that sign a message.
  {: message u pair signature :}
  pair expand-secret  hash-state 32 + wide 32 move
  start-hash wide 32 hash message u hash  nonce hash>scalar  nonce signature base-multiple
  message u pair 32 + signature find-challenge
  challenge secret-scalar wide* 64 challenge reduce
  challenge nonce nonce big+ drop  nonce group-order take-away
  nonce signature 32 + 32 reverse-move ;

: ed25519-verify ( c-addr u key signature -- flag ) \ Did the public key's owner sign the message?
  {: message u key signature :}
  signature 32 + nonce 32 reverse-move  nonce group-order below? 0= if false exit then
  key key-table dup key-page ! 0= if false exit then
  message u key signature find-challenge
  nonce base-digits recode  challenge key-digits recode  key-digits negate-digits
  ['] gather-both combine  result wide encode  wide 32 signature 32 compare 0= ;
