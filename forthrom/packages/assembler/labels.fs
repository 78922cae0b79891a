\ Branches, and the numbered labels that they can go to.
\ Until a label is placed, the branches to it form two chains through their own offsets.

private
10 constant most-labels
most-labels 2* cells buffer: labels
variable placed   \ bit n is set once label n has its address

: short-chain ( n -- addr ) 2* cells labels + ;   \ afterwards, the label's address
: long-chain ( n -- addr ) short-chain cell+ ;
: placed? ( n -- x ) 1 swap lshift placed @ and ;
: clear-labels ( -- ) labels most-labels 2* cells erase  placed off ;

: ?label ( n -- n ) dup most-labels u>= ?operand fail" labels are numbered 0 to 9" ;
: ?reach ( n -- n )
  dup signed-byte? 0= ?operand fail" the target is too far for a short branch" ;

: ?all-placed ( -- )
  most-labels 0 do
    i placed? 0= i short-chain 2@ or and
    ?operand fail" a branch goes to a label that is never placed"
  loop ;

: aim-short ( addr orig -- ) tuck - ?reach swap 1- code-c! ;

: forward? ( -- flag ) mode @ label-mode =  mode @ 0<> over 0= and ?mode  clear-operand ;

: short-branch ( addr | n opcode -- )
  forward? if
    swap short-chain  dup @ dup if here 2 + swap - ?reach then
    rot c, c,  here swap !
  else swap here 2 + - ?reach swap c, c, then ;

: long-branch ( addr | n opcode -- )
  forward? swap opcode, if long-chain dup @ ,  here swap ! else here 2 + - , then ;

: resolve-short ( orig | 0 -- )
  begin ?dup while dup 1- code-c@  here 2 pick aim-short  tuck - swap 0<> and repeat ;
: resolve-long ( orig | 0 -- )
  begin ?dup while dup 2 - code@  here rot aim-branch repeat ;

: branch: ( opcode "name" -- ) ['] short-branch fixed: ;
: long-branch: ( opcode "name" -- ) ['] long-branch fixed: ;

mnemonics
: l: ( n -- ) \ Assembler: place label n, from 0 to 9, here.
  mode @ ?mode  ?label dup placed? ?operand fail" the label is placed twice"
  dup short-chain @ resolve-short  dup long-chain @ resolve-long
  here over short-chain !  1 swap lshift placed +! ;

: l# ( n -- addr ) \ Assembler: the address of label n. Until it is placed, for branches only.
  ?label dup placed? if short-chain @ else 0 label-mode mode! then ;
