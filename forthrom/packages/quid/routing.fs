\ The ledgers form a grid: the digits of a ledger's number, in the base SIDE, are its coordinates.
\ Ledgers that differ in one coordinate deal directly, so value moves one dimension at a time.

private
: stride ( dimension -- u ) 1 swap 0 ?do side @ * loop ;
: coordinate ( n dimension -- u ) stride / side @ mod ;

: hop ( from to dimension -- n ) \ The ledger on FROM's line that has TO's coordinate.
  {: from target d :}  target d coordinate from d coordinate - d stride * from + ;

: clearing-cell ( clearing dimension column -- addr ) cells swap /holdings * + + ;

\ Each hop is a double entry, in the two ledgers' clearing accounts for its dimension.
: route ( amount column from to -- )
  {: amount column from target :}  dimensions @ 0 ?do
    amount from pending-clearing i column clearing-cell +!
    from target i hop to from
    amount negate from pending-clearing i column clearing-cell +!
  loop ;

\ What the audit adds up. Clearing accounts count modulo 65536.
: ledger-total ( n column -- x )
  {: n c :}  0  n ledger @ begin ?dup while dup a.settled c column @ rot + swap a.next @ repeat
  dimensions @ 0 ?do n settled-clearing i c clearing-cell @ + loop ;

: line-total ( n dimension column -- x )
  {: n d c :}  0  side @ 0 do n i d stride * d hop settled-clearing d c clearing-cell @ + loop ;

: column-total ( column -- d )
  0. #accounts @ 0 ?do i nth-account a.settled 3 pick column @ m+ loop rot drop ;

: audit-column ( column -- )
  {: c :}  c column-total or 0<> corrupt and fail" an asset is not conserved"
  ledger-count @ 0 do
    i c ledger-total 0<> corrupt and fail" a ledger does not balance"
    dimensions @ 0 ?do
      j i coordinate 0= if j i c line-total 0<> corrupt and fail" two ledgers disagree" then
    loop
  loop ;

public
: .route ( account1 account2 -- ) \ Show the ledgers that a transfer passes through.
  home-ledger swap home-ledger dup .  dimensions @ 0 ?do
    2dup swap i hop tuck <> if dup . then
  loop 2drop ;
