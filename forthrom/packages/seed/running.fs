\ Running seedForth. Its kernel is compiled from preForth when it is first needed, and then kept.

private
variable kernel   \ its xt, or 0

: need-kernel ( -- )
  kernel @ 0= if [: basics machine seedforth-text text ;] stage0 build  main kernel ! then ;

: run-spool ( rest-xt -- ) from-spool  ['] emit 'out !  give-memory  kernel @ run-guest ;

: seeding ( i*x xt -- j*x ) \ Run xt, which puts tokens in the spool and runs them.
  [: need-kernel [: names off to-spool execute ;] briefly ;] building ;

: grow ( -- )
  start-tokenizer  words-text tokenize-text  names-text tokenize-text
  interpreter-text tokenize-text  compiler-text tokenize-text  heap-text tokenize-text
  assembler-text tokenize-text  tasks-text tokenize-text  objects-text tokenize-text
  tokenizer-text tokenize-text ;

: lay-tokens ( -- c-addr u )
  here last-header @ 2>r  to-spool tokenize-source  2r> forget-to
  here spooled @  dup 0< -8 ?throw  dup 0 ?do unspool c, loop ;

public
: seedforth-kernel ( -- ) \ Compile seedForth's kernel now, so that the debugger knows its words.
  ['] need-kernel building ;

: seedforth ( "source" -- ) \ Tokenize the seedForth source that follows, up to END, and run it.
  [: tokenize-source ['] from-nothing run-spool ;] seeding ;
: include-seedforth ( "file" -- ) \ Tokenize a file of seedForth source, and run it.
  parse-name ['] seedforth reading ;

: tokenize ( "source" -- c-addr u ) \ Lay down the tokens of the seedForth source that follows.
  ['] lay-tokens building ;
: emit-tokens ( "file" -- ) \ Tokenize a file of seedForth source, and EMIT the tokens.
  parse-name [: ['] tokenize-source briefly ;] reading ;

: run-tokens ( c-addr u -- ) \ Run a stream of tokens on seedForth.
  [: bounds ?do i c@ out loop ['] from-nothing run-spool ;] seeding ;

: grown-forth ( "source" -- ) \ Grow seedForth into a Forth with names, and run that until BYE.
  [: grow ['] from-source run-spool ;] seeding ;

: run-keys ( u flag -- ) \ Run u tokens that KEY reads. If flag is true, lines of input follow them.
  [: swap 0 ?do key out loop  if ['] from-lines else ['] from-nothing then run-spool ;] seeding ;
