\ A guest is a program in one of the small Forths. Its words get headers here, in a wordlist of
\ their own, only so that the assembler, PRE and the debugger can name them.

private
-300 constant guest-ended   -301 constant unknown-token   -302 constant truncated-tokens
-303 constant bad-source

wordlist constant guest-words
variable first-guest   \ older headers belong to other programs

: new-guest ( -- ) next-header @ first-guest ! ;
: find-guest ( c-addr u -- nt | 0 ) guest-words find-in dup first-guest @ u>= and ;
: guest-named ( c-addr u -- nt ) 2dup find-guest ?dup if nip nip else -13 throw-about then ;
: list? ( nt -- flag ) kind@ indirect-kind = ;
: code-field ( nt -- addr ) dup h.code h@ swap list? 3 and + ;
: ?list ( nt -- nt )
  dup list? 0= if name>string bad-source fail-about" not a colon definition" then ;

: guest-header ( c-addr u addr kind -- nt )
  2swap dup 0= -16 ?throw  guest-words header-in  tuck kind!  tuck code-at ;

: undoing ( i*x xt always? -- j*x ) \ Run xt, and take back what it made, at least if it fails.
  level @ -29 ?throw  here last-header @ spare-floor @ base @ {: xt always addr nt floor radix :}
  decimal  xt catch  radix base !  floor spare-floor !  use-terminal
  dup always or if addr nt forget-to then  rethrow ;
: building ( i*x xt -- j*x ) false undoing ;
: briefly ( i*x xt -- j*x ) true undoing ;

\ The memory of a running guest is the end of the dictionary.
16384 constant most-memory
variable area
: give-memory ( -- ) here area !  unused 1024 - most-memory min  dup 2048 < -8 ?throw  allot ;

: empty-stack ( i*x -- ) begin depth 0< while 0 repeat  begin depth while drop repeat ;

variable outcome
: run-guest ( xt -- ) \ It gets an empty stack, so that it cannot harm the user's.
  outcome !  depth n>r  outcome @ catch dup guest-ended <> and outcome !
  empty-stack  nr> drop  outcome @ rethrow ;

: hex-byte ( u -- c-addr u ) base @ >r hex  0 <# # #s '$' hold #>  r> base ! ;
: line+number ( n -- ) dup abs 0 <# #s rot sign #> line+text ;

: describe-fault ( token n -- )
  case
    unknown-token of s" unknown token " line+text hex-byte line+text endof
    truncated-tokens of drop s" the token stream is truncated" line+text endof
    nip dup standard-message dup 0= if 2drop s" uncaught exception " line+text dup line+number
    else line+text then
  endcase ;

: fault ( token n -- ) \ An exception that the guest did not catch.
  dup 0= guest-ended ?throw  line-length off  tuck describe-fault
  'in @ ['] spool-char = if s"  at byte " line+text  unspooled @ 1- 0 <# #s #> line+text then
  line fail ;

\ seedForth's own words have no names. If the tokenizer has just run, it knows them.
512 constant most-tokens
variable names   \ 0, or the address of a header for each token

: token-name ( token -- c-addr u )
  dup most-tokens u< names @ and if names @ over cells + @ ?dup if nip name>string exit then then
  base @ >r hex  0 <# # #s s" token-$" holds #>  r> base !  >transient ;

: announce ( addr token -- )
  over area @ here within 0= if 2drop exit then  token-name rot
  dup 2 - @ enter-indirect = if 3 - indirect-kind guest-header here over h.code h@ -
  else threaded-primitive-kind guest-header 2 then  swap h.size h! ;
