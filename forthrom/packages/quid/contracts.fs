\ Reading a contract. It is a string of operations, each a letter and its operand:
\   S key serial   A number   O number   + amount   - amount   B   D signature
\ Reading changes only the working copies here, so a contract that is refused changes nothing.

private
4 constant most-parties
0  field: p.account   field: p.open   /state +field p.state   constant /party
most-parties /party * work: parties
/holdings work: imbalance
32 /state + constant /signed
/signed work: signed

variable #parties   variable selected   \ a column, or -1
variable contract-start   variable cursor   variable contract-end
variable on-serial      \ ( serial party -- )
variable on-signature   \ ( party signature -- )

: ?well-formed ( flag -- ) 0= malformed and fail" the contract is malformed" ;
: operand ( u -- addr )
  contract-end @ cursor @ - over u< malformed and fail" the contract is cut short"
  cursor @ swap cursor +! ;

: party ( i -- addr ) /party * parties + ;
: open-party ( -- addr | 0 ) 0 #parties @ 0 ?do i party p.open @ if drop i party then loop ;
: current-party ( -- addr ) open-party dup 0= malformed and fail" no source is open" ;
: name-of ( party -- c-addr u ) p.account @ a.name count ;

: add-to ( n addr -- )
  tuck @ s>d rot m+ 2dup dabs 32768. d< 0= -11 and fail" an amount is beyond 32767"  drop swap ! ;
: post ( n column -- ) 2dup cells imbalance + add-to  current-party p.state swap column add-to ;

: read-source ( -- )
  32 operand find-account dup 0= malformed and fail" the contract names an unknown account"
  #parties @ 0 ?do dup i party p.account @ = malformed and fail" an account is a source twice" loop
  #parties @ most-parties = malformed and fail" a contract has at most 4 sources"
  #parties @ party {: addr p :}  1 #parties +!  selected on
  addr p p.account !  p p.open on  addr a.pending p p.state /state move
  2 operand @ p on-serial perform  1 p p.state +! ;

: read-asset ( 0 | 1 -- )
  current-party drop  1 operand c@ dup #assets @ < ?well-formed  2* + selected ! ;
: read-amount ( sign -- )
  2 operand @ dup 0>= ?well-formed *
  selected @ dup 0< malformed and fail" an amount needs an asset" post ;

: balance-column ( column -- ) dup cells imbalance + @ negate swap post ;
: read-balance ( -- )
  selected @ 0< if #columns 0 do i balance-column loop else selected @ balance-column then ;

: signed-message ( party signature -- c-addr u ) \ The hash of all before it, and the new state.
  contract-start @ tuck - digest signed 32 move  p.state signed 32 + /state move  signed /signed ;

: read-destination ( -- ) \ With no source open, the first one signs again.
  #parties @ ?well-formed  open-party ?dup 0= if 0 party then
  dup p.open off  selected on  64 operand on-signature perform ;

: read-operation ( -- )
  1 operand c@ case
    'S' of read-source endof      'D' of read-destination endof
    'A' of 0 read-asset endof     'O' of 1 read-asset endof
    '+' of 1 read-amount endof    '-' of -1 read-amount endof
    'B' of read-balance endof     false ?well-formed
  endcase ;

: read-contract ( c-addr u serial-xt signature-xt -- )
  on-signature ! on-serial !  over + contract-end !  dup contract-start ! cursor !
  #parties off  selected on  imbalance /holdings erase
  begin cursor @ contract-end @ <> while read-operation repeat ;

: ?unspent ( serial party -- )
  tuck p.state @ <> if name-of double-spend fail-about" double spend: that state is gone" then
  drop ;

: ?genuine ( party signature -- )
  {: p signature :}  p signature signed-message p p.account @ signature signed-by?
  0= if p name-of forged fail-about" forged or altered: the signature does not match" then ;

: ?balanced ( -- )
  #columns 0 do
    i cells imbalance + @ if
      i 2/ nth-asset asset.name count unbalanced fail-about" the contract does not balance"
    then
  loop ;

: ?covered ( party -- )
  {: p :}  #assets @ 0 ?do
    p p.state i 2* column @ 0<  i nth-asset asset.issuer @ p p.account @ <> and
    if p name-of overdrawn fail-about" the account would be overdrawn" then
  loop ;

: ?valid ( c-addr u -- ) \ The signatures come last, since they take longest.
  2dup ['] ?unspent ['] 2drop read-contract  #parties @ ?well-formed  ?balanced
  open-party ?dup if name-of forged fail-about" a source has not signed" then
  #parties @ 0 do i party ?covered loop
  ['] 2drop ['] ?genuine read-contract ;

: party-ledger ( party -- n ) p.account @ a.key key>ledger ;

: enact ( party -- ) \ Each party's change is routed to the first party's ledger, where they cancel.
  {: p :}  p p.account @ a.pending {: state :}  #columns 0 do
    state i column @ p p.state i column @ - ?dup if i p party-ledger 0 party party-ledger route then
  loop  p p.state state /state move ;
