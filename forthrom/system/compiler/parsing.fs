\ The words that read a name or a comment from the source.

private
: kernel-word ( "name" -- nt ) parse-name find-name dup 0= -13 ?throw ;

public
: \ ( "text" -- ) \ Ignore the rest of the line.
  block# @ if >in @ 2 - 0 max 63 or 1+ else source-length @ then >in ! ; immediate

: ( ( "text<paren>" -- ) \ Ignore the text up to a right parenthesis.
  41 parse 2drop ; immediate

: ' ( "name" -- xt ) \ The xt of a word.
  kernel-word name>xt ;

: ['] ( "name" -- ) \ Compile the xt of a word as a number.
  kernel-word name>xt literal, ; directive
