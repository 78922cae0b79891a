\ Parsing into counted strings.

private
: skip-all ( char "chars" -- )
  >r source >in @ begin 2dup u> while 2 pick over + c@ r@ = while 1+ repeat then
  >in ! 2drop rdrop ;

: >counted ( c-addr1 u -- c-addr2 )
  dup 255 u> -18 ?throw  dup 1+ transient >r  dup r@ c!  r@ 1+ swap move r> ;

public
: word ( char "text<char>" -- c-addr ) \ Skip delimiters, and parse a transient counted string.
  dup bl = if drop parse-name else dup skip-all parse then >counted ;

: .( ( "text<paren>" -- ) \ Show the text up to a right parenthesis, even while compiling.
  ')' parse type ; immediate
