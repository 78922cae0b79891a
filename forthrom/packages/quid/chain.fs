\ The chain of blocks. Contracts wait in the open block, and count only once it is committed.

private
66 constant /endorsement   \ after a block, for each signer: its account's address and its signature

: withdraw-endorsements ( -- ) #accounts @ 0 ?do i nth-account a.endorsed off loop ;
: block-hash ( block -- addr ) /hashed digest ;
: open-hash ( -- c-addr u ) open-block block-hash open-block b.hash tuck 32 move 32 ;

: >signer ( account -- addr )
  >account dup a.trust @ 0= if a.name count -32 fail-about" not a signer" then ;

: endorsers ( -- n ) 0 #accounts @ 0 ?do i nth-account a.endorsed @ - loop ;
: all-trust ( -- d ) 0. #accounts @ 0 ?do i nth-account a.trust @ m+ loop ;

: copy-either ( settled pending u settle? -- ) if >r swap r> then move ;
: copy-states ( settle? -- ) \ From the pending states to the settled, or back.
  {: settle :}
  #accounts @ 0 ?do i nth-account dup a.settled swap a.pending /state settle copy-either loop
  ledger-count @ 0 do i settled-clearing i pending-clearing /clearing settle copy-either loop
  withdraw-endorsements  open-block b.contents 32 erase  open-block b.contracts off ;

: endorsement-at ( block i -- addr ) /endorsement * + /block + ;

: record-endorsement ( addr block -- )
  dup b.signers @ 1 2 pick b.signers +! endorsement-at  2dup !
  over a.endorsement swap cell+ 64 move  1 swap a.trust +! ;

: ?intact ( flag -- ) 0= corrupt and fail" the chain of blocks has been altered" ;
: audit-chain ( -- )
  open-block b.previous newest-block @ begin dup while
    tuck b.hash 32 tuck compare 0= ?intact
    dup block-hash 32 2 pick b.hash 32 compare 0= ?intact  dup b.previous swap b.older @
  repeat drop 32 bounds do i c@ 0= ?intact loop ;

public
: submit ( c-addr u -- ) \ Add a contract to the open block, or refuse it with an error.
  2dup ?valid  start-hash open-block b.contents 32 hash hash end-hash
  hold-alarm  open-block b.contents 32 move  1 open-block b.contracts +!
  #parties @ 0 do i party enact loop  withdraw-endorsements  allow-alarm ;

: endorsement ( signer -- addr ) \ The 64 bytes of the signer's signature on the open block.
  >signer open-hash rot new-pair sign-as  new-pair ;
: add-endorsement ( addr signer -- ) \ Check such a signature, and count it.
  >signer {: signature addr :}  open-hash addr signature signed-by?
  0= if addr a.name count forged fail-about" forged or altered: the endorsement does not match" then
  signature addr a.endorsement 64 move  addr a.endorsed on ;
: endorse ( signer -- ) \ Have a signer sign the open block.
  dup endorsement swap add-endorsement ;

: confidence ( -- n ) \ The trust of those who have endorsed the open block.
  0 #accounts @ 0 ?do i nth-account dup a.trust @ swap a.endorsed @ and + loop ;

: commit-block ( -- ) \ Chain the open block. It needs two endorsers, with most of the trust.
  all-trust confidence 0 d2* d< endorsers 2 >= and 0=
  low-confidence and fail" the block's confidence is too low"
  endorsers /endorsement * /block + cleared {: block :}  hold-alarm
  open-block block /block move  confidence block b.confidence !
  #accounts @ 0 do i nth-account a.endorsed @ if i nth-account block record-endorsement then loop
  newest-block @ block b.older !  block newest-block !  true copy-states
  block b.hash open-block b.previous 32 move  1 open-block b.number +!  allow-alarm ;

: discard-block ( -- ) \ Drop the open block's contracts and endorsements.
  book @ if hold-alarm false copy-states allow-alarm then ;

: chain-height ( -- n ) \ The number of blocks that have been committed.
  open-block b.number @ ;

: audit ( -- ) \ Check that each asset is conserved, the ledgers agree and the hashes form a chain.
  #assets @ 2* 0 ?do i audit-column loop  audit-chain ;

: audit-signatures ( -- ) \ Check each endorsement in the chain again.
  newest-block @ begin ?dup while
    dup b.signers @ 0 do
      dup b.hash 32 2 pick i endorsement-at dup @ swap cell+ signed-by? ?intact
    loop b.older @
  repeat ;
