\ Cycles for the ledger's hash, signatures and contracts.
require table.fs
needs quid
64 buffer: pair   64 buffer: signature   1 pair c!

: row ( i*x xt "label" -- j*x ) cycles 0 parse label|  2dup figure|  1500000. ratio| cr ;
: verify ( -- ) s" abc" pair 32 + signature ed25519-verify 0= abort" not verified" ;

heading Operation | Cycles | Seconds
s" abc" signature ' sha512 row SHA-512, one block
pair ' ed25519-key row making a key
s" abc" pair signature ' ed25519-sign row signing
' verify row verifying, with a new key
' verify row verifying, with a known key

toy-signatures  2 2 new-ledger  account a  account b  a asset x
1 x a b ' transfer row writing a transfer, with toy signatures
' submit row submitting it
