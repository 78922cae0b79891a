\ The answers of ENVIRONMENT?.

private
wordlist constant environment
environment set-current

255 constant /counted-string   /hold constant /hold         200 constant /pad
8 constant address-unit-bits   true constant floored        255 constant max-char
$7fff constant max-n           $ffff constant max-u         64 constant #locals
12000 constant stack-cells     12000 constant return-stack-cells
most-order constant wordlists
: max-d ( -- d ) -1 $7fff ;
: max-ud ( -- ud ) -1 -1 ;

public
: environment? ( c-addr u -- false | i*x true ) \ Ask about a limit of this system.
  environment find-in dup if name>xt execute true then ;
