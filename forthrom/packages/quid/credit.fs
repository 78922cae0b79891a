\ The decentral bank. A borrower asks for credit, and backers pledge parts of it. No money moves unless
\ the whole sum is pledged; then each backer holds the borrower's obligation for that part.

private
0  field: r.self   field: r.amount   field: r.asset   field: r.borrower   field: r.granted
   most-accounts cells +field r.pledges
constant /request

: >request ( request -- request ) dup r.self @ over <> -24 and fail" not a request for credit" ;
: ?open ( request -- request ) >request dup r.granted @ -21 and fail" the credit has been granted already" ;
: pledge-of ( account request -- addr ) r.pledges swap dup >account drop 1- cells + ;
: funds ( account asset -- n ) asset# 2* swap >account a.pending swap column @ ;

: ?funds ( u account asset -- )
  2dup issuer = if 2drop drop exit then
  over >r funds > if r> >account a.name count overdrawn fail-about" the account would be overdrawn" then rdrop ;

public
: credit-request ( u asset borrower "name" -- ) \ Define a request for credit of u.
  dup >account drop  over asset# drop  2 pick 0<= -24 ?throw
  /request buffer:  latestxt execute >r
  r@ r.borrower !  r@ r.asset !  r@ r.amount !  r@ r> r.self ! ;

: pledged ( request -- u ) \ The sum of its pledges.
  >request r.pledges 0 swap most-accounts cells bounds do i @ + cell +loop ;

: pledge ( u backer request -- ) \ Promise part of the credit. It replaces the backer's earlier pledge.
  ?open {: u backer request :}
  backer request r.borrower @ = -24 and fail" a borrower cannot back itself"
  u request r.amount @ request pledged - backer request pledge-of @ + u>
  -24 and fail" the pledge is more than the request still needs"
  u backer request r.asset @ ?funds  u backer request pledge-of ! ;

: grant-credit ( request -- ) \ Submit a loan from each backer, if the whole sum is pledged and all can pay.
  ?open {: request :}  request r.asset @ {: asset :}
  request pledged request r.amount @ < underfunded and fail" the credit is not fully pledged"
  #accounts @ 1+ 1 do i request pledge-of @ i asset ?funds loop
  #accounts @ 1+ 1 do
    i request pledge-of @ ?dup if asset i request r.borrower @ loan submit then
  loop  request r.granted on ;

: repayment ( u asset borrower lender -- c-addr u ) \ The contract SA-O+SBDD: an asset for the obligation back.
  loan ;
