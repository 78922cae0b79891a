\ Errors that carry words. The details wait here in case nothing catches the error.

private
variable error-code        \ the code that the details belong to
4 buffer: error-text       \ a message in place of the standard one
1 buffer: error-page       \ the page that holds the message
4 buffer: culprit          \ the name that the error is about

: fail-about ( c-addr1 u1 n c-addr2 u2 -- ) \ Throw n about a name, with a message.
  error-text 2!  window c@ error-page c!  >r culprit 2!  r> dup error-code ! throw ;

: fail ( n c-addr u -- ) 2 pick if 2>r 0 0 rot 2r> fail-about else 2drop drop then ;
: (abort") ( x c-addr u -- ) rot 0<> -2 and -rot fail ;
: (compile-only) ( -- ) -14 throw ;

public
: throw-about ( c-addr u n -- ) \ THROW n, with a name to show after the message.
  0 0 fail-about ;

: abort ( i*x -- ) \ THROW -1.
  -1 throw ;
