\ The library's words that read the source.

private exportable
: run-held ( i*x addr -- j*x ) @ run ;

paged
: skip-new: ( "new:" | -- ) >in @ parse-name s" new:" same-name? if drop else >in ! then ;

functions
: // ( "text" -- ) \ Ignore the rest of the line.
  postpone \ ; immediate
: -- ( "text" -- ) \ Ignore the rest of the line, which says what a method gives.
  postpone \ ; immediate
: import: ( "name" -- ) \ Nothing: all of Oforth's library that there is here is always at hand.
  parse-name 2drop ;

: constant ( x "name" -- ) \ Define a word that gives x. Oforth writes x Constant new: name.
  1 ?operands  skip-new: constant ;
: const: ( x "name" -- ) \ The same as constant.
  1 ?operands  constant ;
: => ( runnable "name" -- ) \ Define a function that performs a block or a word.
  1 ?operands  create ,  ['] run-held set-does> ;

: -> ( x "name" -- ) \ The same as ->name.
  parse-piece found  state @ if store, else 2 ?operands store-now ask-setter then ; immediate

: char ( "name" -- n ) \ The first character of a name.
  char tagged ;
: [char] ( "name" -- ) \ Compile the first character of a name.
  char tagged literal, ; directive
: abort" ( x "text<quote>" -- ) \ Unless x is 0 or null, THROW -2 with this message.
  test, postpone abort" ; directive
: eval ( i*x string -- j*x ) \ Interpret a string.
  as-string dup >r string>text evaluate rdrop ;
