\ Filling the second bank. While the Forth runs, four of its spare pages stand for the bank.
\ An item there is its size, the address at which its data was laid down, and the data.

private paged
$0060 constant bank-start   \ after the bank's own header
$7e00 constant bank-limit   \ the code that is in both banks comes next
4 constant /item-header
variable bank-page          \ the first; the others go down from it
variable bank-here

: >spare ( bank-addr -- addr page ) dup /page 1- and window-start +  bank-page @ rot 13 rshift 3 and - ;
: in-page ( bank-addr u1 -- u2 ) swap /page 1- and /page swap - umin ;

: spare-c@ ( bank-addr -- char ) >spare page-c@ ;
: spare@ ( bank-addr -- x ) dup spare-c@ 8 lshift swap 1+ spare-c@ or ;

: spare-move ( bank-addr addr u -- )
  {: from into size :}
  begin size while
    from size in-page >r  from >spare into swap r@ swap ['] move swap with-page
    r@ +to from  r@ +to into  r> negate +to size
  repeat ;

: bank-c, ( char -- ) bank-here @ >spare page-c!  1 bank-here +! ;
: bank, ( x -- ) dup 8 rshift bank-c, bank-c, ;

: forget-banked ( -- )
  bank-start begin dup bank-here @ u< while dup cell+ spare@ forgotten? 0= while
    dup spare@ + /item-header +
  repeat then bank-here ! ;

: start-bank ( -- )
  take-page bank-page !  3 0 do take-page drop loop  bank-start bank-here !
  ['] forget-banked on-forget prepend ;

: bank-address, ( xt -- ) >body @ literal, ;

public
: bank-unused ( -- u ) \ The bytes that the second bank can still take.
  bank-limit bank-here @ - /item-header - 0 max ;

: banked ( -- ) \ Move the newest CREATE word's data to the second bank. The word then gives its item.
  latest @ kind@ created-kind <> latest @ last-header @ <> or
  -31 and fail" BANKED must come straight after a CREATE word and its data"
  latestxt >body here over - {: data size :}
  size /item-header + bank-limit bank-here @ - u> -8 and fail" the second bank is full"
  size bank, data bank,  bank-here @  data size bounds ?do i c@ bank-c, loop
  data size erase  size negate allot  ,
  ['] @ set-does>  ['] bank-address, set-optimizer  read-only ;
