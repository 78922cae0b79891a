\ HELP. For a word in ROM, the build has kept the comment that follows its name as a counted string:
\ H.SOURCE has the string's page, and H.LINE its address. For the user's, the host still has the line.

private
: in-rom? ( nt -- flag ) first-rom-nt u>= ;

: note ( nt -- c-addr u )
  dup h.source h@ swap h.line h@  dup 0= if exit then
  2dup swap page-c@ rot >r swap 1+ swap  ['] >transient r> with-page ;

: package-of ( nt -- nt' | 0 )
  h.package hc@ package-header @ ;

: .rom-help ( nt -- )
  dup .word space dup note type  package-of ?dup if ."  Package " .word ." ." then cr ;

: .source-line ( source line -- )
  fetch-line 0 max line-buffer swap type cr
  buffered 2@ dup if fetch-line drop else 2drop then ;

: .user-help ( nt -- )
  dup h.source h@ 0> if dup h.source h@ swap h.line h@ .source-line
  else .word ."  was not defined in a file. SEE shows it." cr then ;

: offered? ( nt -- flag ) \ Is it a package's word for users, in whatever wordlist?
  dup h.wordlist hc@ forth-wordlist = if drop true exit then
  dup package-of dup if h.size h@ over h.wordlist hc@ <> over h.line h@ 0<> and then nip ;

: .other-meanings ( c-addr u -- flag ) \ Those that a search does not find.
  false last-header @ {: name length any nt :}
  begin nt while
    nt h.name hc@ length = nt in-rom? and if
      nt name>string name length same-name? if nt offered? if nt .rom-help true to any then then
    then  nt h.previous h@ to nt
  repeat any ;

: .introduction ( -- )
  ." HELP name   what a word does" cr  ." SEE name    how it does it" cr
  ." WORDS       every word" cr  ." PACKAGES    what NEEDS can load" cr  ." BYE         leave" cr ;

public
: help ( "name" -- ) \ Show a word's stack effect and purpose.
  parse-name cr dup 0= if 2drop .introduction exit then
  2dup find-name ?dup if nip nip dup in-rom? if .rom-help else .user-help then exit then
  2dup .other-meanings if 2drop else -13 throw-about then ;
