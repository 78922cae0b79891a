\ Telling the host what there is. Each line starts with a mark, which no game is likely to print.

private
variable first-listed

: out ( char -- ) terminal-emit ;
: .text ( c-addr u -- ) bounds ?do i c@ bl max out loop ;
: .mark ( char -- ) 10 out 1 out out ;
: digit-char ( u -- char ) 15 and dup 9 > 7 and + '0' + ;
: .byte ( char -- ) dup 4 rshift digit-char send  digit-char send ;
: .field ( x -- ) dup page# .byte .byte ;

: .header ( nt -- )
  'H' .mark  >r  r@ .field  r@ h.code h@ .field  r@ h.page hc@ .field  r@ h.size h@ .field
  r@ data@ .field  r@ kind@ .field  r@ h.source h@ .field  r@ h.line h@ .field
  r@ h.package hc@ .field  r@ h.compiler h@ .field  r@ h.setter h@ .field  r> name>string .text ;

: .headers ( nt1 nt2 -- ) \ From nt1 back to just after nt2.
  >r begin dup r@ <> while dup kind@ local-kind <> if dup .header then  h.previous h@ repeat
  drop rdrop  10 out ;

: .new-headers ( -- ) last-header @ first-listed @ .headers ;

: .fact ( x c-addr u -- ) 'F' .mark  rot .field .text ;

: .facts ( -- )
  runtime-space @ s" runtime-end" .fact  console-space @ s" console-end" .fact ;
