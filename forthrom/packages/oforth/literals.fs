\ Objects written in the source. Compiled, they lie among the code; interpreted, they are temporary.

private
: inline-object ( u index -- object )
  begin-aside  permanent 2 pick even-room stamp-object  end-aside ;

: literal-object ( u index -- object ) state @ if inline-object else temporary-object then ;

: text>string ( c-addr u -- string )
  dup string.text + string-index literal-object >r
  dup r@ string.length + !  r@ string.text + swap move  r> ;

: string-literal ( c-addr "text<quote>" -- string ) \ The token is at c-addr.
  source drop - 1+ dup >in !  parse-escaped
  rot >in @ =  source drop >in @ + 1- c@ '"' <> or -18 and fail" the string has no closing quote"
  text>string ;

: name>runnable ( nt -- message | word )
  dup kind@ message-kind = if name>object exit then
  dup flags@ compile-only-flag and if name>string -14 throw-about then
  6 word-index literal-object  2dup word.name + !  swap name>xt over word.xt + ! ;

: with-point ( c-addr1 u1 -- c-addr2 u2 ) s" ." joined 1-  '.' 2 pick 2 pick + 1- c! ;

: fits? ( c-addr u -- flag ) \ Read it again as a double number, since a cell would wrap.
  over c@ ''' = if 2drop true exit then
  with-point number? 2 = if 16384 m+ 32768. du< else false then ;

: integer-literal ( c-addr u -- integer true | false )
  2dup number? dup 1 <> if if 2drop then 2drop false exit then  drop
  -rot 2dup fits? 0= if out-of-range fail-about" an Integer must be from -16384 to 16383" then
  2drop tagged true ;

: like-a-float? ( c-addr u -- flag )
  over c@ '-' = if 1 /string then  over c@ '.' = over 1 > and >r  over r> - c@ '0' - 10 u<  -rot
  false -rot bounds ?do i c@ dup '.' = swap >upper 'E' = or or loop  and ;
