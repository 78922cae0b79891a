\ Random contracts, good and bad, against a plain model of the balances.
needs quid
include random.fs

5 constant #people   3 constant #kinds
#people #kinds * 2* cells constant /model
/model buffer: pending   /model buffer: settled   /model buffer: trial
create people #people cells allot   create kinds #kinds cells allot
variable accepted   variable refused   variable s1   variable s2

: person ( i -- account ) cells people + @ ;
: kind ( i -- asset ) cells kinds + @ ;
: entry ( model person column -- addr ) swap #kinds * 2* + cells + ;
: select ( column -- ) dup 2/ kind swap 1 and if O, else A, then ;
: change ( n -- ) dup 0< if negate -, else +, then ;

: covered? ( -- flag ) \ Kind k is issued by person k.
  true #people 0 do #kinds 0 do trial j i 2* entry @ 0>= i j = or and loop loop ;

\ The first parties make random entries. The last balances them, unless it is to be unbalanced.
: random-contract ( balanced? -- )
  2 random 1+ #people random {: balanced parties first :}  first parties + #people mod {: last :}
  pending trial /model move  new-contract
  parties 0 do
    first i + #people mod dup person S,
    2 random 1+ 0 do
      #kinds random 2* 4 random 0= -  41 random 20 - {: c n :}  c select n change
      n trial 2 pick c entry +!  n negate trial last c entry +!
    loop drop
  loop
  last person S, B,  balanced 0= if 0 select 1 +, then  parties 1+ 0 do D, loop ;

: submitted? ( -- flag ) contract ['] submit catch dup if nip nip then 0= ;

: try ( -- )
  8 random 0<> dup random-contract  covered? and
  dup submitted? <> abort" the ledger and the model disagree about a contract"
  if trial pending /model move  1 accepted +!  submitted? abort" spent twice" else 1 refused +! then ;

: compare-books ( -- )
  #kinds 0 do
    0 0 #people 0 do
      i person j kind 2dup balance -rot claim
      2dup settled i j 2* entry 2@ swap d= 0= abort" a balance differs from the model"  rot + -rot + swap
    loop  or abort" an asset is not conserved"
  loop audit ;

: block ( -- )
  6 0 do try loop
  5 random if s1 @ endorse s2 @ endorse commit-block  pending settled
  else discard-block  settled pending then  /model move  compare-books ;

: trade ( side dimensions -- )
  new-ledger  pending /model erase  settled /model erase
  s" account a account b account c account d account e signer f signer g  a b c d e f g" evaluate
  s2 ! s1 !  0 #people 1- do i cells people + ! -1 +loop
  s" a asset x b asset y c asset z  x y z" evaluate  0 #kinds 1- do i cells kinds + ! -1 +loop
  7 0 do block loop ;

toy-signatures  2 4 trade  3 3 trade  5 1 trade
t{ accepted @ 25 > refused @ 25 > -> true true }t
