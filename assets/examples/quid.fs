\ A teaching ledger: a transfer, a contract that does not balance, and a double spend.
\ forthrex-cli forth assets/examples/quid.fs
\ The signatures are Ed25519. At the console's own speed, put TOY-SIGNATURES before NEW-LEDGER.

needs quid
3 2 new-ledger   \ nine ledgers, three by three

account mint   account alice   account bob
signer north   signer south   signer west
mint asset quid

: outcome ( i*x c-addr u -- ) \ Interpret a line, and show the ledger's answer.
  2dup type ."  ... "  ['] evaluate catch ?dup if .refusal 2drop else ." done" then cr ;
: settle ( -- ) north endorse  south endorse  commit-block ;

.( A transfer) cr
s" 100 quid mint alice transfer submit" outcome
s" north endorse commit-block" outcome
s" south endorse commit-block" outcome
.( It passed through the ledgers ) mint alice .route cr

cr .( Bob tries to take more than Alice gives) cr
new-contract  alice S, quid A, 10 -,  bob S, quid A, 50 +,  D, D,
s" contract submit" outcome

cr .( Alice writes two cheques on the same money) cr
80 quid alice cheque keep-contract 2constant first-cheque
90 quid alice cheque keep-contract 2constant second-cheque
s" first-cheque bob cash submit" outcome
s" second-cheque mint cash submit" outcome
settle

cr .accounts  cr .chain  audit
