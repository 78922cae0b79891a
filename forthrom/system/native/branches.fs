\ Branches. Each is laid down in its long form and noted as a start and a target.
\ When the definition ends, those that can be short are shortened and the code is closed up.

private
: branch-entry ( n -- entry ) 2* 2* branches + ;

: note-branch ( -- )
  #branches @ most-branches < if here #branches @ branch-entry !  1 #branches +!
  else pin on then ;

: branch, ( opcode -- orig )
  note-branch  dup op-bra = if drop $16 c, else $1000 + , then  0 , here ;

: aim-branch ( addr orig -- ) tuck - swap 2 - code! ;
: branch-back, ( addr opcode -- ) branch, aim-branch ;

: branch-size ( start -- u ) code-c@ dup $10 = if drop 4 else $16 = if 3 else 2 then then ;

: read-target ( entry -- ) dup @ dup branch-size + dup 2 - code@ + swap cell+ ! ;

: write-target ( entry -- )
  2@ dup branch-size 2 = if tuck 2 + - swap 1+ code-c! else dup branch-size + aim-branch then ;

: each-branch ( xt -- ) \ The newest first.
  >r #branches @ begin dup first-branch @ > while 1- dup branch-entry r@ execute repeat drop rdrop ;

: close-up ( start n -- ) \ The code after start has moved by n bytes.
  >r #branches @ branch-entry first-branch @ branch-entry
  begin 2dup u> while 2 pick over @ u< if r@ over +! then cell+ repeat
  2drop drop rdrop ;

: shorten ( entry -- )
  2@ tuck - -126 130 within 0=  over pin @ u< or if drop exit then
  dup branch-size >r
  r@ 3 = if op-bra else dup 1+ code-c@ then over code-c!
  dup r@ + over 2 + here 2 pick - code-move
  2 r> - dup dp +! close-up ;

: relax ( -- )
  ['] read-target each-branch  ['] shorten each-branch  ['] write-target each-branch
  first-branch @ #branches ! ;
