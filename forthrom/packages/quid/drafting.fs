\ Writing a contract. There is one draft, which each operation makes longer.

private
640 constant /draft
/draft work: draft
variable drafted

: extend ( u char -- addr ) \ Room for an operation's operand. DRAFTED does not count it yet.
  swap drafted @ + /draft >= -18 and fail" a contract has at most 640 bytes"
  draft drafted @ + tuck c! 1+ ;
: written ( u -- ) 1+ drafted +! ;

: asset-operation ( asset char -- ) swap asset# 1 rot extend c!  1 written ;
: amount-operation ( u char -- ) over 0< -24 ?throw  2 swap extend !  2 written ;

: sign-last ( party signature -- )
  cursor @ contract-end @ <> if 2drop exit then
  {: p signature :}  p signature signed-message p p.account @ signature sign-as ;

public
: new-contract ( -- ) \ Start an empty draft.
  drafted off ;
: contract ( -- c-addr u ) \ The draft so far. The next draft overwrites it.
  draft drafted @ ;
: resume-contract ( c-addr u -- ) \ Make a contract the draft, to add to it.
  dup /draft u> -18 ?throw  tuck draft swap move  drafted ! ;
: keep-contract ( c-addr1 u -- c-addr2 u ) \ Copy a contract to the dictionary.
  here over 2swap bytes, ;

: S, ( account -- ) \ Contract: open the account's present state as a source.
  >account 34 'S' extend  over a.key over 32 move  swap a.pending @ swap 32 + !  34 written ;
: A, ( asset -- ) \ Contract: select an asset.
  'A' asset-operation ;
: O, ( asset -- ) \ Contract: select obligations to deliver an asset.
  'O' asset-operation ;
: +, ( u -- ) \ Contract: credit the newest open source with what is selected.
  '+' amount-operation ;
: -, ( u -- ) \ Contract: debit it.
  '-' amount-operation ;
: B, ( -- ) \ Contract: have it balance what is selected, or with nothing selected, everything.
  0 'B' extend drop  0 written ;
: D, ( -- ) \ Contract: close it as a destination. It signs its new state and the contract.
  64 'D' extend drop  contract 65 + ['] 2drop ['] sign-last read-contract  64 written ;

: transfer ( u asset from to -- c-addr u ) \ The contract SA-SBDD.
  >r new-contract S, A, -,  r> S, B, D, D,  contract ;
: cheque ( u asset from -- c-addr u ) \ The open contract SA-D, which its bearer can cash.
  new-contract S, A, -, D,  contract ;
: cash ( c-addr1 u1 account -- c-addr2 u2 ) \ Complete a cheque, with SBD.
  -rot resume-contract S, B, D,  contract ;
: offer ( u1 asset1 u2 asset2 account -- c-addr u ) \ The open contract SA+A-D: to get 1 and give 2.
  new-contract S,  2swap A, +,  A, -, D,  contract ;
: take-offer ( c-addr1 u1 account -- c-addr2 u2 ) \ Complete an offer, with SBDD.
  cash 2drop D,  contract ;
: loan ( u asset lender borrower -- c-addr u ) \ The contract SA-O+SBDD: an asset for an obligation.
  >r new-contract S,  2dup A, -,  O, +,  r> S, B, D, D,  contract ;

: issuer ( asset -- account ) \ The account that issues an asset.
  asset# nth-asset asset.issuer @
  #accounts @ 0 do dup i nth-account = if drop i 1+ leave then loop ;
: sponsorship ( u asset sponsor voucher -- c-addr u ) \ Pay a voucher's issuer u, for u vouchers.
  {: u money sponsor voucher :}
  new-contract sponsor S,  money A, u -,  voucher A, u +,  voucher issuer S, B, D, D,  contract ;
