\ Defining words. These come last, since they give new meanings to words that the package uses.

private paged
variable next-name   \ 0, or a counted string on the heap: the name of the next definition

: drop-next-name ( -- ) next-name @ ?dup if free drop  next-name off then ;

: defining ( i*x xt -- j*x ) \ Run a defining word, with the name that NEXTNAME gave, if any.
  next-name @ 0= if execute exit then
  next-name @ count >transient drop-next-name rot execute-parsing ;

: newest ( -- nt ) latest @ ;
: does, ( -- ) postpone does> ;

: mend-does ( -- ) \ The code after an interpreted DOES> has failed, and is gone.
  latest @ kind@ created-kind = if
    latestxt 3 + @ forgotten? if ['] noop set-does> then
  then ;

: start-gforth ( -- )
  1 assert-level !  next-name off  seed off  ['] gforth-number add-handler
  ['] mend-does on-abandon prepend  ['] drop-next-name on-unload prepend ;

public
: nextname ( c-addr u -- ) \ The next definition will take this name, and parse none.
  dup 63 u> -19 ?throw  drop-next-name  dup 1+ allocate throw dup next-name !  2dup c! 1+ swap move ;
: noname ( -- ) \ The next definition will parse no name. LATESTXT gives its xt.
  s" (noname)" nextname ;

: latest ( -- nt ) \ The name token of the newest definition.
  newest ;

: alias ( xt "name" -- ) \ Define another name for a word.
  [: dup xt>name ?dup if nip parse-name another-name else >r : r> compile, postpone ; then ;] defining ;

: does> ( -- addr ) \ What the latest CREATE word will do. It works outside a definition too.
  newest kind@ created-kind <> -31 ?throw  :noname set-does> ;  ' does, set-compiler

: create ( "name" -- ) \ CREATE, which heeds NEXTNAME and NONAME.
  ['] create defining ;
: variable ( "name" -- ) \ VARIABLE, which heeds NEXTNAME and NONAME.
  ['] variable defining ;
: constant ( x "name" -- ) \ CONSTANT, which heeds NEXTNAME and NONAME.
  ['] constant defining ;
: value ( x "name" -- ) \ VALUE, which heeds NEXTNAME and NONAME.
  ['] value defining ;
: defer ( "name" -- ) \ DEFER, which heeds NEXTNAME and NONAME.
  ['] defer defining ;
: : ( "name" -- ) \ Start a definition, heeding NEXTNAME and NONAME.
  ['] : defining ;
