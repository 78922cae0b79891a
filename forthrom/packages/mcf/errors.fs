\ The names of selectors, and the error for one that a word lacks.

private
: spelling-name ( spelling -- c-addr u )
  case
    to-spelling of s" TO" endof   of-spelling of s" OF" endof   +to-spelling of s" +TO" endof
    r-spelling of s" R" endof     u-spelling of s" U" endof     far-spelling of s" FAR" endof
    compiler-spelling of s" COMPILER" endof
    name>string 0
  endcase ;

: spelling>selector ( spelling -- selector )
  dup +to-spelling = if drop 6 exit then  dup of-spelling = swap u-spelling = or if 4 else 2 then ;

: family ( spelling -- n | 0 ) \ Selectors of one family mean the same by the same number.
  dup #spellings u< and  dup of-spelling r-spelling within over compiler-spelling = or
  if drop to-spelling then  dup u-spelling = if drop r-spelling then ;

: fits? ( spelling -- flag ) \ May the selector being applied use a code field that was made so?
  family spelt @ family  2dup = -rot * 0= or ;

: plain-name ( selector spelling -- c-addr u )
  ?dup if nip spelling-name exit then
  dup 2 = over 4 = or over 6 = or if 2/ spelling-name else 0 <# #s #> >transient then ;

: selector-name ( selector spelling -- c-addr u ) {: number how :}
  how #spellings u>= number vector-step default-step vector-step + within 0= or
  if number how plain-name exit then
  number default-step < if s" VECTOR" else s" DEFAULT" then
  number $ff and ?dup if how plain-name 2swap joined then ;

: name-lacks ( c-addr u selector -- )
  no-selector  spelt @ selector-name 2swap
  s" has no code field for the selector" joined  -32 -rot fail-about ;

: lacks ( nt | 0 selector -- )
  >r dup if name>string else 0 then  dup 0= if 2drop s" the word" then  r> name-lacks ;
