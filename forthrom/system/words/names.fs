\ Name tokens.

private
: stamp ( package -- addr ) cells stamps + ;

most-packages cells buffer: package-headers
: package-header ( package -- addr ) cells package-headers + ;

: older ( nt1 -- nt2 ) \ The header before, passing at once over a package that is not loaded.
  dup h.package hc@ dup base-package > over stamp @ 0= and  2 pick first-rom-nt u>= and
  if nip package-header @ else drop h.previous h@ then ;

: listed? ( nt -- flag ) \ Is it a named word that a search of its wordlist could find?
  dup h.name hc@ 0<>  over flags@ hidden-flag and 0= and  over kind@ local-kind <> and
  swap h.package hc@ dup if stamp @ 0<> else 0= then and ;

: copy-field ( nt1 nt2 offset -- ) rot over h@ -rot h! ;

: another-name ( nt c-addr u -- )
  make-header  h.source h.code do 2dup i copy-field 2 +loop
  swap kind@ over kind!  recipe-flag swap -flags ;

: joined ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 ) \ In the transient ring, with a space between them.
  {: text1 length1 text2 length2 :}  length1 length2 + 1+ dup transient {: length buffer :}
  text2 buffer length1 + 1+ length2 move  text1 buffer length1 move
  bl buffer length1 + c!  buffer length ;

public
: name>interpret ( nt -- xt | 0 ) \ What interpreting the word does; 0 if it is compile-only.
  dup flags@ compile-only-flag and if drop 0 else name>xt then ;

: name>compile ( nt -- x xt ) \ Running xt with x does what compiling the word does.
  dup special? if h.compiler h@ ['] execute else ['] name, then ;

: traverse-wordlist ( i*x xt wid -- j*x ) \ Run xt ( nt -- flag ) on each word, newest first, while true.
  last-header @ {: xt wid nt :}
  begin nt while  nt first-rom-nt u< wid rom-wordlists @ <= or building? or while
    nt h.wordlist hc@ wid = if nt listed? if nt xt execute 0= if exit then then then
    nt older to nt
  repeat then ;

: synonym ( "new" "old" -- ) \ Define another name for a word.
  parse-name parse-nt -rot another-name ;
