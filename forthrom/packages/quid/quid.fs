\ A ledger for teaching, after Bernd Paysan's slides on $quid and the SwapDragon chain.

package quid
uses assembler

include workspace.fs
include sha512-constants.fs
include sha512.fs
include multiply.fs
include field.fs
include curve.fs
include ed25519.fs
include schemes.fs
include accounts.fs
include routing.fs
include contracts.fs
include drafting.fs
include chain.fs
include conduct.fs
include credit.fs
include reports.fs

private
: start-quid ( -- )
  start-curve  #cached off  book off  ed25519-signatures
  ['] forget-tables on-forget prepend  ['] free-book on-unload prepend ;

' start-quid on-load
end-package
