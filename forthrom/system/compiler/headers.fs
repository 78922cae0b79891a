\ Reading and changing headers. They live in pages of their own; kernel/map.asm has the layout.

private
: ?throw ( x n -- ) swap 0<> and throw ;

: flags@ ( nt -- u ) h.flags hc@ ;
: +flags ( u nt -- ) tuck flags@ or swap h.flags hc! ;
: -flags ( u nt -- ) swap invert over flags@ and swap h.flags hc! ;
: special? ( nt -- x ) flags@ special-flag and ;
: kind@ ( nt -- kind ) h.kind hc@ ;
: kind! ( kind nt -- ) h.kind hc! ;
: data@ ( nt -- x ) h.data h@ ;
: data! ( x nt -- ) h.data h! ;
: name>xt ( nt -- xt ) dup h.page hc@ 0= if h.code h@ then ;
: paged? ( addr -- flag ) window-start $c000 within ;

\ Say where a word's code is.
: code-at ( addr nt -- )
  2dup h.code h!  swap paged? if code-page @ swap h.page hc! else link-xt then ;

: make-header ( c-addr u -- nt )
  dup 0= -16 ?throw  new-header  dup link-name  dup latest ! ;
: named ( "name" -- nt ) parse-name make-header ;
: nameless ( -- nt ) 0 0 new-header ;

: drop-headers ( nt -- ) \ Take away every header newer than nt.
  begin dup last-header @ <> while drop-header repeat drop ;

public
: latestxt ( -- xt ) \ The xt of the newest named definition.
  latest @ name>xt ;
: set-compiler ( xt -- ) \ Compiling the latest word will run xt ( -- ) instead.
  latest @ h.compiler h!  special-flag latest @ +flags ;
: set-optimizer ( xt -- ) \ COMPILE, of the latest word will run xt ( xt -- ) instead.
  latest @ h.compiler h!  special-flag latest @ -flags ;
: immediate ( -- ) \ Make the latest word run when it is compiled.
  latestxt set-compiler ;
: compile-only ( -- ) \ Make it an error to interpret the latest word.
  compile-only-flag latest @ +flags ;

private
: directive ( -- ) immediate compile-only ;
