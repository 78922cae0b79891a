needs quid
s" account early" s" there is no ledger yet: use NEW-LEDGER" says
s" 2 6 new-ledger" -24 throws   s" 6 2 new-ledger" -24 throws

toy-signatures  3 2 new-ledger
account mint  account alice  account bob  account project  signer s1  signer s2  signer s3
mint asset quid   mint asset gold   project asset voucher
: settle ( -- ) s1 endorse s2 endorse commit-block audit ;
: both ( asset -- n1 n2 ) alice over balance bob rot balance ;

100 quid mint alice transfer  s" 2dup .contract" s" SA-SBDD " prints  submit
t{ alice quid balance -> 0 }t
5 gold mint bob transfer submit  settle
t{ alice quid balance  mint quid balance  chain-height -> 100 -100 1 }t

\ A cheque, and a second one on the same state.
10 quid alice cheque keep-contract 2constant first
20 quid alice cheque keep-contract 2constant second
s" first submit" s" the contract does not balance: quid" says
first bob cash  s" 2dup .contract" s" SA-DSBD " prints  keep-contract 2dup submit 2constant cashed
s" second bob cash submit" s" double spend: that state is gone: alice" says
settle  s" cashed submit" -312 throws
t{ quid both -> 90 10 }t

\ An exchange, a loan and its repayment, and a sponsorship.
2 gold 30 quid alice offer bob take-offer  s" 2dup .contract" s" SA+A-DSBDD " prints  submit
15 quid alice bob loan submit  settle
t{ quid both  gold both  alice quid claim  bob quid claim -> 45 55 2 3 15 -15 }t
new-contract bob S, quid A, 15 -, quid O, 15 +, alice S, B, D, D,  contract submit
8 quid alice voucher sponsorship submit  3 voucher alice bob transfer submit  settle
t{ quid both  voucher both  bob quid claim  project quid balance -> 52 40 5 3 0 8 }t

\ Refusals.
s" 53 quid alice bob transfer submit" s" the account would be overdrawn: alice" says
s" new-contract alice S, quid A, 1 -, bob S, B, D, contract submit"
s" a source has not signed: alice" says
s" new-contract bob S, quid A, 9 +, D, contract submit" -311 throws
s" 1 quid alice alice transfer" s" an account is a source twice" says
s" new-contract alice S, 1 +, D," s" an amount needs an asset" says
s" 32767 quid mint bob transfer submit" -11 throws
s" -1 quid alice bob transfer" -24 throws
s" 1 alice quid bob transfer" -24 throws
s" pad 0 submit" -310 throws
s" account bob" s" the account exists already: bob" says
s" alice endorse" s" not a signer: alice" says

\ No contract with one byte changed is accepted, and none that is cut short.
1 quid alice bob transfer keep-contract 2constant good
: refused? ( c-addr u -- flag ) ['] submit catch dup if nip nip then 0<> ;
: alter ( -- )
  good bounds do
    i c@ dup 1 xor i c!  good refused? 0= abort" an altered contract passed"  i c!
    good drop i over - refused? 0= abort" a short contract passed"
  loop ;
alter  settle  t{ quid both -> 52 40 }t
good + 1- dup c@ 1 xor over c!
s" good submit" s" forged or altered: the signature does not match: alice" says
dup c@ 1 xor swap c!

\ Blocks. Trust is 6, 6 and 1.
t{ s1 trust s2 trust s3 trust -> 6 6 1 }t
s1 endorse s2 endorse  good submit   t{ confidence -> 0 }t
s" commit-block" s" the block's confidence is too low" says
s1 endorse s1 endorse  s" commit-block" -315 throws
s" s2 endorsement s3 add-endorsement" -313 throws
t{ confidence quid both -> 6 52 40 }t
discard-block  good submit  s1 endorse s3 endorse commit-block  audit audit-signatures
t{ quid both  s1 trust s2 trust s3 trust -> 51 41 7 6 2 }t
settle settle settle  signer s4  s3 endorse s4 endorse  s" commit-block" -315 throws

\ The audit notices tampering.
get-order  internals >order  s" quid" package-named h.size h@ >order
: tampered ( addr n -- ) >r 1 over +!  s" audit audit-signatures" r> throws  -1 swap +! ;
newest-block @ b.older @ b.contents -316 tampered
newest-block @ 0 endorsement-at 10 + -316 tampered
bob >account a.settled 0 column -316 tampered
4 settled-clearing -316 tampered
set-order  audit

\ Real signatures, and a MARKER that takes back the page of a key's table.
ed25519-signatures  2 0 new-ledger  account carol  carol asset pound
new-contract carol S, D,  contract keep-contract 2constant idle
marker gone  idle submit  discard-block  gone  idle submit  discard-block
idle + 40 - dup c@ 1 xor swap c!   s" idle submit" -313 throws

\ A signer who endorses two blocks for one place loses its trust.
toy-signatures  2 1 new-ledger
account bank  account ann  account ben  account cy  signer t1  signer t2  signer t3  bank asset coin
: agree t1 endorse t2 endorse commit-block ;
60 coin bank ann transfer submit  70 coin bank ben transfer submit  t3 testimony constant earlier  agree
9 coin ann ben transfer submit  t3 testimony constant one  discard-block
9 coin ann cy transfer submit   t3 testimony constant other  t3 endorse
s" one one t3 accuse" s" the two blocks do not conflict" says
s" earlier one t3 accuse" -310 throws   s" one other t1 accuse" -313 throws
one other t3 accuse   t{ t3 trust t1 trust confidence -> 0 2 0 }t   s" t3 endorse" -32 throws  discard-block

\ Credit is granted in full or not at all.
100 coin cy credit-request shop
55 ann shop pledge   s" shop grant-credit" s" the credit is not fully pledged" says
s" 46 ben shop pledge" -24 throws   s" 1 cy shop pledge" -24 throws   s" 61 ann shop pledge" -314 throws
45 ben shop pledge   t{ shop pledged -> 100 }t
30 coin ben ann transfer submit   s" shop grant-credit" -314 throws  discard-block
shop grant-credit agree   s" shop grant-credit" -21 throws
t{ cy coin balance  cy coin claim  ann coin claim  ben coin balance -> 100 -100 55 25 }t
55 coin cy ann repayment submit agree  audit   t{ cy coin claim  ann coin claim  ann coin balance -> -45 0 60 }t
