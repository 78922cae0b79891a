\ Compiling preForth and simpleForth programs. A compiler keeps nothing from one definition to the
\ next, so it can be run on one text after another.

private
variable translator   \ the xt of the compiler in use

: translate ( -- ) translator perform ;
: text ( addr page -- ) from-text translate ;
: source-text ( -- ) from-source translate ;
: main ( -- xt ) s" main" guest-named ?list name>xt ;
: build ( xt compiler -- ) translator ! assembling ;

: basics ( -- ) primitives-text text  runtime-text text ;
: library ( -- ) basics  strings-text text ;
: front-end ( -- ) library  scanner-text text  backend-text text  handlers-text text ;
: machine ( -- ) machine-text text  dictionary-text text ;
: preforth-compiler ( -- ) front-end  preforth-text text ;
: simple-compiler ( -- ) front-end  simple-backend-text text  simpleforth-text text ;
: simple-library ( -- ) library machine  simple-runtime-text text ;

: with-simpleforth ( xt -- ) ['] simple-compiler stage0 build  main build ;
: preforth-source ( -- ) [: library source-text ;] stage0 build ;
: simple-source ( -- ) [: simple-library source-text ;] with-simpleforth ;

\ The bootstrap.
: assemble-spool ( -- ) [: begin unspool dup 0>= while out repeat drop ;] assembling ;
: ?same ( flag -- ) 0= bad-source and fail" the compiler did not reproduce its output" ;
: compare-char ( char -- ) unspool = ?same ;
: itself ( compiler -- ) translator ! preforth-compiler ;

: reproduce ( -- )
  to-spool stage0 itself  assemble-spool
  unspooled off  ['] compare-char 'out !  main itself  unspool 0< ?same ;

: ?word ( c-addr u -- xt )
  2dup guest-words find-in ?dup if nip nip ?list name>xt else -13 throw-about then ;

public
: preforth ( "source" -- ) \ Compile the preForth source that follows, up to END-PROGRAM.
  ['] preforth-source building ;
: include-preforth ( "file" -- ) \ Compile a file of preForth.
  parse-name ['] preforth reading ;
: .preforth ( "source" -- ) \ Show the assembly for the preForth that follows, up to END-PROGRAM.
  [: stage0 translator ! source-text ;] briefly ;

: simpleforth ( "source" -- ) \ Compile the simpleForth source that follows, up to END-PROGRAM.
  ['] simple-source building ;
: include-simpleforth ( "file" -- ) \ Compile a file of simpleForth.
  parse-name ['] simpleforth reading ;

: end-program ( -- ) \ End the source after PREFORTH or SIMPLEFORTH.
  -22 throw ;

: pre ( i*x "name" -- j*x ) \ Run a colon definition of a preForth or simpleForth program.
  parse-name ?word execute ;
:noname ( "name" -- ) parse-name ?word literal, postpone execute ; set-compiler

: run-program ( "name" -- ) \ Run such a word with memory of its own; KEY reads what follows.
  parse-name ?word [: give-memory from-source run-guest skip-source ;] briefly ;

: bootstrap ( -- u ) \ Build preForth's compiler, and check that it reproduces its u bytes.
  ['] reproduce building  spooled @ ;

: small-forth ( "source" -- ) \ Build the Forth written in simpleForth, and run it until BYE.
  [: [: simple-library forth-text text ;] with-simpleforth
     main give-memory  ['] emit 'out !  from-source run-guest ;] briefly ;
