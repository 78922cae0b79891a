\ The words that the Forth tests use. The first check that fails ends the run, and names its line.

get-order get-current  internals >order  wordlist dup >order set-current

32 constant most-results
create results most-results cells allot
variable #results   variable start-depth
create printed 400 allot   variable #printed

: .results ( -- ) #results @ 0 ?do results #results @ i - 1- cells + ? loop ;
: capture ( char -- ) #printed @ 400 < if printed #printed @ + c! 1 #printed +! else drop then ;
: restore-depth ( i*x n -- ) >r begin depth r@ > while drop repeat begin depth r@ < while 0 repeat rdrop ;

set-current

: t{ ( -- ) depth start-depth ! ;

: -> ( i*x -- )
  depth start-depth @ - dup most-results u> abort" the stack is too deep or too shallow"
  dup #results ! 0 ?do results i cells + ! loop ;

: }t ( i*x -- )
  depth start-depth @ - #results @ <> if ." got: " .results cr true abort" wrong number of results" then
  #results @ 0 ?do results i cells + @ <> if ." got: " .results cr true abort" wrong result" then loop ;

\ The same as -> for packages that give that name another meaning.
synonym =>> ->

: throws ( c-addr u n -- ) \ Interpreting the text must throw n.
  >r depth 2 - >r  ['] evaluate catch  r> swap >r restore-depth
  2r@ <> if ." got: " r> . cr true abort" wrong THROW code" then 2r> 2drop ;

: output ( c-addr1 u1 -- c-addr2 u2 ) \ What interpreting the text prints.
  #printed off  'emit @ >r  ['] capture 'emit !  ['] evaluate catch  r> 'emit !  throw
  printed #printed @ ;

: same-text ( c-addr1 u1 c-addr2 u2 -- )
  2over compare if ." got: " type cr true abort" wrong text" then 2drop ;

: prints ( c-addr1 u1 c-addr2 u2 -- ) \ Interpreting text 1 must print text 2.
  2>r output 2r> same-text ;

: shows ( c-addr1 u1 c-addr2 u2 -- ) \ What interpreting text 1 prints must contain text 2.
  2>r output 2r> search nip nip 0= abort" the text is missing" ;

: says ( c-addr1 u1 c-addr2 u2 -- ) \ Interpreting text 1 must throw, with text 2 as the message.
  2>r depth 2 - >r  ['] evaluate catch  r> swap >r restore-depth
  r> dup 0= abort" nothing was thrown"
  #printed off  'emit @ >r  ['] capture 'emit !  .message  r> 'emit !
  printed #printed @ 2r> same-text ;

set-order
