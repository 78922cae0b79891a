\ THROW codes in words.

private
2700 room-in-page
: standard-message ( n -- c-addr u | 0 0 )
  case
     -1 of s" aborted" endof
     -2 of s" aborted" endof
     -3 of s" stack overflow" endof
     -4 of s" stack underflow" endof
     -5 of s" return stack overflow" endof
     -6 of s" return stack underflow" endof
     -8 of s" dictionary full" endof
     -9 of s" invalid address or xt" endof
    -10 of s" division by zero" endof
    -11 of s" result out of range" endof
    -12 of s" argument type mismatch" endof
    -13 of s" undefined word" endof
    -14 of s" interpreting a compile-only word" endof
    -15 of s" invalid FORGET" endof
    -16 of s" a name is missing" endof
    -17 of s" pictured numeric output overflow" endof
    -18 of s" parsed string too long" endof
    -19 of s" name longer than 63 characters" endof
    -21 of s" unsupported operation" endof
    -22 of s" unbalanced control structure" endof
    -24 of s" invalid numeric argument" endof
    -26 of s" not inside a counted loop" endof
    -27 of s" invalid recursion" endof
    -28 of s" interrupted" endof
    -29 of s" a definition is already open" endof
    -31 of s" the word was not made by CREATE" endof
    -32 of s" invalid name argument" endof
    -33 of s" cannot read the block" endof
    -34 of s" cannot write the block" endof
    -35 of s" invalid block number" endof
    -37 of s" cannot read the file" endof
    -38 of s" no such file" endof
    -39 of s" unexpected end of input" endof
    -42 of s" floating-point division by zero" endof
    -43 of s" floating-point result out of range" endof
    -44 of s" floating-point stack overflow" endof
    -45 of s" floating-point stack underflow" endof
    -46 of s" invalid floating-point argument" endof
    -49 of s" search order overflow" endof
    -50 of s" search order underflow" endof
    -59 of s" heap exhausted" endof
    -60 of s" FREE of an address that is not in use" endof
    -61 of s" cannot RESIZE" endof
    -78 of s" SUBSTITUTE has too little room" endof
    -79 of s" REPLACES failed" endof
    line-too-long of s" line longer than 512 bytes" endof
    outer-local of s" a quotation cannot use an outer local" endof
    locals-lost of s" a local is out of reach while the return stack's depth varies" endof
    local-on-top of s" a newer local or closure is on top of the return stack" endof
    too-intricate of s" the definition has too many open structures, or too much code" endof
    no-such-package of s" no such package" endof
    nested-too-deep of s" nested too deeply" endof
    not-near of s" the run-time cannot call paged code" endof
    0 0 rot
  endcase ;

: own-message ( -- c-addr u ) error-text 2@ 160 umin ['] >transient error-page c@ with-page ;

: .code ( n -- ) base @ swap decimal 0 .r base ! ;

: .message ( n -- )
  dup error-code @ = >r
  r@ error-text @ and if drop own-message type
  else dup standard-message dup if type drop else 2drop ." uncaught exception " .code then then
  r> culprit @ and if ." : " culprit 2@ type then ;
