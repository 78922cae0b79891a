\ String descriptors: regular expressions teach the interpreter two new kinds of token.
\ Run it with: forthrex-cli forth assets/examples/strings.fs

needs strings
10 $initialize

: text ( c-addr u -- s$ ) dup temporary $make ;
: >value ( s$ -- n ) 0. rot $s >number 2drop drop ;

: fits? ( c-addr1 u1 c-addr2 u2 -- c-addr1 u1 flag ) \ Does pattern 2 match token 1?
  2over 2swap match dup if nip nip then ;

: around ( c-addr1 u1 c-addr2 u2 -- n1 n2 ) \ The numbers on each side of separator 2.
  2swap text -rot text $regex drop  swap $drop  swap >value swap >value ;

\ 1:30 is a time in minutes and seconds, and gives frames.
: time-handler ( c-addr u -- n kind | 0 )
  s" ^\d+:\d\d$" fits? if s" :" around swap 60 * + 50 * cell-token else 2drop 0 then ;

\ 640x480 is a size, and gives two numbers.
: size-handler ( c-addr u -- width height kind | 0 )
  s" ^\d+x\d+$" fits? if s" x" around pair-token else 2drop 0 then ;

' time-handler add-handler  ' size-handler add-handler

: area ( -- n ) 20x30 * ;
1:30 . ." frames" cr
area . ." square units" cr

\ Splitting a line into words copies no character.
: .words ( s$ -- )
  begin dup s" \S+" text $regex while
    swap ." [" $s type ." ] "  swap $drop  drop
  repeat $drop cr ;
s"   veni vidi   vici " text .words
