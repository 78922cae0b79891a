\ The names of classes, selectors, methods and instance variables.

private
wordlist constant members        \ methods and instance variables, which no ordinary search finds
wordlist constant selector-keys  \ a header for each hash, with the selector's name token

: ?class-page ( -- ) \ The ready-made classes must not spill into the next page.
  in-pages? if ['] class@ h.page hc@ code-page @ <> -8 ?throw then ;

: class-name ( class -- c-addr u ) class.name class@ name>string ;

: hash-owner ( selector -- nt | 0 ) file-key selector-keys find-in dup if data@ then ;
: selector-name ( selector -- c-addr u ) hash-owner name>string ;

: is-a? ( nt | 0 kind -- flag ) over if swap kind@ = else drop then ;

: next-name ( "name" -- c-addr u ) parse-name dup 0= -16 ?throw ;

: stub ( nt xt -- ) \ Make a header into a word that runs xt with that name token.
  over begin-definition no-inlining  swap literal, compile,  end-definition drop ;

: describe ( x kind nt -- ) tuck kind! data! ;
