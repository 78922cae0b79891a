\ The first preForth compiler. preForth is nearly a subset of standard Forth, so with a few words
\ added this system compiles it as it stands.

private
wordlist constant stage0-words
stage0-words set-current  stage0-words >order

: key ( -- char | -1 ) in ;
: emit ( char -- ) out ;
: space ( -- ) bl out ;
: cr ( -- ) 10 out ;
: ?exit ( x -- ) postpone if postpone exit postpone then ; directive
: tail ( "name" -- ) ' compile, postpone exit ; directive

\ A word can call itself by name.
: : ( "name" -- ) :  hidden-flag latest @ -flags ;

4096 room-in-page
include preforth/strings.pre
include preforth/scanner.pre
include preforth/backend-6809.pre
include preforth/handlers.pre
include preforth/preforth.pre

' main  previous private  constant stage0
