\ Compile-time behaviours and aliases.

private
: code-of-name ( nt -- addr page ) dup h.code h@ swap h.page hc@ ;

: own-compiler ( xt -- xt' | 0 ) \ The compile-time behaviour of a word that is not immediate.
  xt>name dup if dup special? 0<> and then  dup 0= if exit then
  dup code-of-name 2>r  h.compiler h@  dup xt>name dup if code-of-name else 0 then  2r> d= 0= and ;

public
: Alias ( xt "name" -- ) \ Define another name for a word, with all its behaviours.
  xt>name dup 0= -12 and fail" Alias needs the xt of a word"  parse-name another-name ;

: C: ( -- ) \ Start the compile-time behaviour of the latest word.
  latest @ first-rom-nt u>= -22 and fail" C: must follow a definition"
  ['] set-compiler open-quotation ;
: ;C ( -- ) \ End C: .
  ['] set-compiler close-with ; directive

: ;M ( -- ) \ End the body of a method.
  ?closed  ['] end-method close-with ; directive

' then Alias endif ( -- ) \ THEN, by its name in fig-Forth.
' r@ Alias r ( -- x ) \ R@, by its name in fig-Forth.

: compile, ( xt -- ) \ Do what compiling a word does, or if it is immediate, compile a call of it.
  dup own-compiler ?dup if nip execute else compile, then ;
: compile ( "name" -- ) \ Compile code that gives the word to COMPILE, .
  ' literal, postpone compile, ; directive
