\ CASELESS, and searches that tell upper case from lower. The names in ROM match in either case.

private exportable
variable 'caseless

: to-upper ( c-addr u -- c-addr u ) 2dup bounds ?do i c@ >upper i c! loop ;

public
: caseless ( c-addr u -- c-addr u ) \ Make a string upper case, unless case matters. TO sets it.
  'caseless perform ;

private
field> to caseless ( flag -- ) if ['] to-upper else ['] noop then 'caseless ! ;

paged
: case-matters? ( -- flag ) 'caseless @ ['] noop = ;

: wrong-case? ( c-addr u nt -- flag )
  dup in-rom? over kind@ local-kind = or if drop 2drop false else name>string compare 0<> then ;

: find-word ( c-addr u -- nt | 0 )
  2dup find-name  dup 0<> case-matters? and 0= if nip nip exit then {: text length nt :}
  text length nt wrong-case? 0= if nt exit then
  hold-alarm  hidden-flag nt +flags  text length recurse  hidden-flag nt -flags  allow-alarm ;

: parse-word ( "name" -- nt )
  parse-name dup 0= -16 ?throw  2dup find-word ?dup if nip nip else -13 throw-about then ;

: parse-xt ( "name" -- xt ) \ An export wants to hear of each xt that a game takes.
  parse-word name>xt  [defined] exporting [if] note-xt [then] ;

: case-handler ( c-addr u -- nt kind | 0 )
  2dup find-word ?dup if nip nip word-token exit then
  2dup find-name if -13 throw-about then  2drop 0 ;

public
: ' ( "name" -- xt ) \ The xt of a word, which is its code field 0.
  parse-xt ;
: ['] ( "name" -- ) \ Compile the xt of a word as a number.
  parse-xt literal, ; directive
: find ( c-addr -- c-addr 0 | xt 1 | xt -1 ) \ Look for a counted string, as CASELESS says.
  dup count find-word ?dup if nip found-as else 0 then ;
