\ Reading what stands between brackets or parentheses. The word that opens them interprets or compiles
\ each token up to the one that closes them, so nothing else has to remember what is open.

private
: take-piece ( i*x c-addr u -- j*x ) recognize act  depth 0< -4 ?throw ;
: piece-char ( c-addr u -- c-addr u char | c-addr u 0 ) over c@ over 1 = and ;

: bracketed ( i*x "words ]" -- j*x )
  begin next-piece piece-char ']' <> while take-piece repeat 2drop  next-push ;

: separated ( i*x char "items" -- j*x n ) \ Up to the character; n is the number of items.
  0 {: closer n :}
  begin next-piece piece-char closer <> while
    n 1 max to n  piece-char ',' = if 2drop 1 +to n else take-piece then
  repeat 2drop  next-push  n ;

: arguments ( i*x "items<paren>" -- j*x ) ')' separated drop ;

: list-literal ( "items ]" -- | list ) ']' separated  state @ if literal, postpone gather else gather then ;

\ Forth's own [ ] is meant if LITERAL follows, or if a word of the system such as HEX comes first.
: interprets? ( -- flag )
  rest-of-line s" ] literal" search nip nip  rest-of-line s" ] LITERAL" search nip nip or
  >in @ parse-name visible-word swap >in !  dup if dup system-word? swap special? 0= and then  or ;

: open-bracket, ( "words ]" -- ) interprets? if postpone [ bracketed ] else list-literal then ;
: stray-bracket ( -- ) -22 fail" ] has no loop: or #[ to end" ;

dialect
: [ ( "items ]" -- list ) \ A List, as in [ 1, 2 ]. Before ] LITERAL it is Forth's word.
  list-literal ;  ' open-bracket, set-compiler
: ] ( -- ) \ End a List, a block, or a part of a control structure.
  ] ;  ' stray-bracket set-compiler
