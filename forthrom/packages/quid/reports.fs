\ Showing accounts, contracts and blocks.

private
: .holding ( n column -- )
  over 0= if 2drop exit then
  swap 2 spaces .  dup 2/ nth-asset asset.name count type  1 and if ."  owed" then ;

: .account ( addr -- )
  dup a.name count tuck type /name swap - spaces  ." ledger " dup a.key key>ledger 2 .r
  dup a.trust @ ?dup if ."   trust " 0 .r then
  #columns 0 do dup a.settled i column @ i .holding loop drop cr ;

: .block ( block -- )
  ." block " dup b.number ?  dup b.hash 4 .bytes  ." after " dup b.previous 4 .bytes
  ."  contracts " dup b.contracts ?  ."  confidence " dup b.confidence ?  ."  signed by"
  dup b.signers @ 0 do space dup i endorsement-at @ a.name count type loop drop cr ;

: operand-size ( char -- u )
  case 'S' of 34 endof  'D' of 64 endof  'B' of 0 endof  'A' of 1 endof
    'O' of 1 endof  2 swap
  endcase ;

public
: .accounts ( -- ) \ Show each account as of the last block.
  #accounts @ 0 ?do i nth-account .account loop ;
: .chain ( -- ) \ Show the blocks, the newest first.
  newest-block @ begin ?dup while dup .block b.older @ repeat ;
: .contract ( c-addr u -- ) \ Show the letters of a contract's operations.
  begin dup 0> while over c@ dup emit operand-size 1+ /string repeat 2drop space ;
: .refusal ( n -- ) \ Show the reason for the THROW code that CATCH has just given.
  ." refused: " .message ;
