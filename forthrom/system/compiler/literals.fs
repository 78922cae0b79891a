\ Numbers, characters and strings inside definitions.

private
: string, ( c-addr u -- ) \ In paged code, the string can be seen only from the same page.
  dup 256 u< if string-op text, exit then
  begin-aside here -rot dup >r bytes, end-aside  literal, r> literal, ;

: parse-char ( "name" -- char ) parse-name 0= -16 ?throw c@ ;

public
: literal ( x -- ) \ Compile x as a number.
  literal, ; directive
: 2literal ( x1 x2 -- ) \ Compile a pair as two numbers.
  swap literal, literal, ; directive
: sliteral ( c-addr u -- ) \ Compile a copy of a string, which the definition will give.
  string,  paged-code? if ['] >transient compile, then ; directive

: char ( "name" -- char ) \ The first character of a name.
  parse-char ;
: [char] ( "name" -- ) \ Compile the first character of a name as a number.
  parse-char literal, ; directive

private
: compile-later ( nt -- ) \ Compile what compiling the word does.
  dup special? if h.compiler h@ else literal, ['] name, then compile, ;

\ These three stand in until the full ones are defined.
: postpone ( "name" -- ) kernel-word compile-later ; directive
: s" ( "text<quote>" -- ) '"' parse postpone sliteral ; directive
: ." ( "text<quote>" -- ) '"' parse string, postpone type ; directive
