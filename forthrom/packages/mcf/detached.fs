\ The extra code fields of words in ROM. There is no room in front of the kernel's SWAP or @, and
\ the xt of code in a page must be a header. So each such field is a definition of its own, with a
\ name like "R swap". Its setter is the xt of the word that it belongs to.

private
private-wordlist @ constant detached-words

: detached-name ( spelling xt -- c-addr u ) >r spelling-name r> xt>name name>string joined ;

: detached ( xt spelling -- nt | 0 )
  over xt>name 0= if 2drop 0 exit then
  over detached-name detached-words find-in  dup if tuck h.setter h@ = and else nip then ;

: detached-field ( xt selector -- nt | 0 ) {: xt number :}
  #spellings 1 do
    i spelling>selector number = i fits? and if xt i detached ?dup if unloop exit then then
  loop 0 ;

: other-field ( xt selector -- xt' ) {: xt number :}
  xt number detached-field ?dup if
    dup name>interpret ?dup if nip exit then  name>string -14 throw-about
  then
  xt xt>name  dup 0<> spelt @ compiler-spelling = and number 2 = and
  if dup special? if h.compiler h@ exit then then  number lacks ;

\ The words below make them, as the package is compiled.

: open-detached ( spelling xt -- )
  note-undo  tuck detached-name make-header  tuck h.setter h!
  hidden-flag over +flags  begin-definition ;

: parse-field ( "selector" "word" -- spelling xt )
  parse-name  #spellings 1 do 2dup i spelling-name same-name? if 2drop i leave then loop
  parse-name forth-wordlist find-in name>xt ;

: field> ( "selector" "word" -- ) parse-field open-detached ;

: as-field ( xt "selector" "word" -- ) \ A word that exists already serves as the code field.
  xt>name parse-field dup >r detached-name another-name  r> setter! ;

exportable
field> to cf- ( selector -- ) 0 choose ;
field> of cf- ( -- addr ) selector ;
field> +to cf- ( n -- ) selector +! ;
paged
