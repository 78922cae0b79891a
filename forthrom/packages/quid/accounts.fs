\ The book: everything that one set of ledgers knows. It lives on the heap.
\ Balances are kept twice: as the last block settled them, and as the pending contracts leave them.

private
-310 constant malformed   -311 constant unbalanced   -312 constant double-spend
-313 constant forged      -314 constant overdrawn    -315 constant low-confidence
-316 constant corrupt     -317 constant underfunded

12 constant most-accounts   6 constant most-assets   16 constant /name
100 constant first-asset    \ so that an asset is never mistaken for an account

\ Holdings have two columns for each asset: the asset, and obligations to deliver it.
most-assets 2* constant #columns   #columns cells constant /holdings
/holdings 2 + constant /state   \ a serial number, then the holdings

0  32 +field a.secret   32 +field a.key   field: a.next   field: a.trust   /name +field a.name
   /state +field a.settled   /state +field a.pending   field: a.endorsed   64 +field a.endorsement
constant /account

0  field: asset.issuer   /name +field asset.name   constant /asset

\ The first three fields of a block are what its hash covers.
0  field: b.number   32 +field b.previous   32 +field b.contents   dup constant /hashed
   32 +field b.hash   field: b.older   field: b.contracts   field: b.confidence   field: b.signers
constant /block

variable book
: in-book ( offset -- addr ) book @ dup 0= -21 and fail" there is no ledger yet: use NEW-LEDGER" + ;
: book: ( offset1 u "name" -- offset2 )
  over + >r >r : r> postpone literal postpone in-book postpone ; r> ;

0  2 book: side   2 book: dimensions   2 book: ledger-count   2 book: toy
   2 book: #accounts   2 book: #assets   2 book: newest-block   /block book: open-block
   most-accounts cells book: accounts   most-assets /asset * book: assets   0 book: ledgers
constant /book

\ A ledger is its list of accounts, then a clearing account for each dimension, settled and pending.
: /clearing ( -- u ) dimensions @ /holdings * ;
: ledger ( n -- addr ) /clearing 2* cell+ * ledgers + ;
: settled-clearing ( n -- addr ) ledger cell+ ;
: pending-clearing ( n -- addr ) settled-clearing /clearing + ;

: key>ledger ( key -- n ) @ 0 ledger-count @ um/mod drop ;
: find-account ( key -- addr | 0 )
  dup key>ledger ledger @
  begin dup while 2dup a.key 32 tuck compare while a.next @ repeat then nip ;

: nth-account ( i -- addr ) cells accounts + @ ;
: >account ( account -- addr ) 1- dup #accounts @ u>= -24 and fail" not an account" nth-account ;
: nth-asset ( i -- addr ) /asset * assets + ;
: asset# ( asset -- i ) first-asset - dup #assets @ u>= -24 and fail" not an asset" ;
: column ( state n -- addr ) cells + cell+ ;

: make-key ( pair -- ) toy @ if toy-key else ed25519-key then ;
: sign-as ( c-addr u addr signature -- ) toy @ if toy-sign else ed25519-sign then ;
: signed-by? ( c-addr u addr signature -- flag )
  swap a.key swap toy @ if toy-verify else ed25519-verify then ;

: name! ( c-addr u addr -- ) swap /name 1- min swap 2dup c! 1+ swap move ;
: next-name ( "name" -- c-addr u ) >in @ parse-name dup 0= -16 ?throw  rot >in ! ;
: cleared ( u -- addr ) dup allocate throw tuck swap erase ;

: free-book ( -- )
  book @ 0= if exit then
  #accounts @ 0 ?do i nth-account free drop loop
  newest-block @ begin ?dup while dup b.older @ swap free drop repeat
  book @ free drop  book off ;

64 work: new-pair

: open-account ( trust "name" -- )
  #accounts @ most-accounts = -8 and fail" a book has at most 12 accounts and signers"
  next-name {: trust name u :}  name u digest new-pair 32 move  new-pair make-key
  new-pair a.key find-account if name u -32 fail-about" the account exists already" then
  #accounts @ 1+ constant  /account cleared {: addr :}
  new-pair addr 64 move  trust addr a.trust !  name u addr a.name name!
  addr a.key key>ledger ledger dup @ addr a.next !  addr swap !
  addr #accounts @ cells accounts + !  1 #accounts +! ;

: space-size ( side dimensions -- u )
  over 2 33 within 0= over 5 u> or -24 ?throw  1 swap 0 ?do over * 33 min loop nip
  dup 32 > -24 and fail" a space has at most 32 ledgers" ;

public
: new-ledger ( side dimensions -- ) \ Start afresh, with side to the power of dimensions ledgers.
  2dup space-size  2dup swap /holdings * 2* cell+ * /book + cleared  free-book book !
  ledger-count ! dimensions ! side !  toy-wanted @ toy ! ;

: account ( "name" -- ) \ Open an account. Its secret key is the hash of its name.
  0 open-account ;
: signer ( "name" -- ) \ Open an account that may also endorse blocks. Its trust starts at 1.
  1 open-account ;

: asset ( account "name" -- ) \ Define an asset. Only its issuer, this account, may go below zero.
  >account #assets @ most-assets = -8 and fail" a book has at most 6 assets"
  next-name #assets @ nth-asset asset.name name!  #assets @ dup first-asset + constant
  nth-asset asset.issuer !  1 #assets +! ;

: balance ( account asset -- n ) \ What the account holds, as of the last block.
  asset# 2* swap >account a.settled swap column @ ;
: claim ( account asset -- n ) \ What it is owed, as of the last block; negative if it owes.
  asset# 2* 1+ swap >account a.settled swap column @ ;
: trust ( account -- n ) \ A signer's points: 1, and 1 more for each block that it has endorsed.
  >account a.trust @ ;
: public-key ( account -- addr ) \ The 32 bytes of the account's public key.
  >account a.key ;
: home-ledger ( account -- n ) \ The number of the ledger that keeps the account.
  public-key key>ledger ;
