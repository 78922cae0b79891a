\ State-unsmart words: the interpreter runs code field 0, and the compiler runs code field 1.

private
wordlist constant unsmart-words

: unsmart? ( nt -- flag ) dup name>xt mcf? swap h.wordlist hc@ unsmart-words = or ;

: compile-or-lay ( nt -- ) level @ if name, else name>xt , then ;

near
label type-inline
  x puls,  d pshu,  clra,  ,x+ ldb,  x pshu,  abx,  x pshs,  code-of type jmp,
end-code
paged

: tick, ( "name" -- ) parse-xt literal, ;

public
: immediate ( -- ) \ Compiling the latest word will run it: its code field 1, if it has just two.
  latestxt mcf? 0= if immediate exit then
  latestxt #fields 2 = if latestxt /code-field - set-compiler exit then
  latest @ special? 0= if immediate then ;

: [compile] ( "name" -- ) \ Compile a word even if it is immediate; of an MCF word, code field 0.
  parse-word dup special? over unsmart? 0= and if compile-later else name, then ; directive

: compile ( "name" -- ) \ Later, compile a word; with no definition open, add its xt as a cell.
  parse-word literal, postpone compile-or-lay ; directive

: "text ( "text<quote>" -- c-addr u ) \ Parse a string that ends with a quote.
  parse-quoted ;

: (.") ( -- ) \ Show the counted string that PLACE has put after it in the code.
  -14 throw ;  compile-only
:noname ( xt -- ) drop type-inline bare-jump, ; set-optimizer

: place ( c-addr u -- ) \ Add a counted string to the dictionary.
  >counted dup c@ 1+ bytes, ;

: unsmart ( -- ) \ The vocabulary of the ' that compiles a number inside a definition.
  unsmart-words context! ;
wordlist-kind latest @ kind!  unsmart-words latest @ data!

unsmart-words set-current
: ' ( "name" -- xt ) \ In UNSMART: the xt of the word that follows, even inside a definition.
  parse-xt ;  ' tick, set-compiler
