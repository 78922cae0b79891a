\ A word of the system that takes or gives a number would misread an object, so the dialect refuses it,
\ except where the program converts. The word's stack comment, which the ROM keeps for HELP, tells.

private
variable converting       \ the last definition that has converted an object to plain cells
variable just-converted   \ did the last token do so?

: note-conversion ( nt | 0 -- )
  dup if name>xt dup ['] tagged> = swap ['] string>text = or then
  dup just-converted !  state @ and if this-name @ converting ! then ;

: line-has? ( c-addr u -- flag ) source 2swap search nip nip ;
: converts? ( -- flag )
  converting @ this-name @ = state @ and
  s" tagged" line-has? or  s" TAGGED" line-has? or  s" string>text" line-has? or ;

: next-item ( c-addr1 u1 -- c-addr2 u2 c-addr3 u3 ) \ The rest, and an item of the comment less its digit.
  2dup s"  " search drop dup >r dup 0<> negate /string 2swap r> -
  2dup + 1- c@ '0' - 10 u< over 1 > and + ;

: number-item? ( c-addr u -- flag )
  s" n" token? >r  s" +n" token? >r  s" u" token? >r  s" d" token? >r  s" ud" token? >r
  s" xd" token? >r  s" flag" token? >r  s" char" same-name?  r> or r> or r> or r> or r> or r> or r> or ;

: takes-numbers? ( nt -- flag ) \ The length of a string does not count.
  note false {: after-string :}  begin dup 0> while
    next-item s" )" token? if 2drop 2drop false exit then
    2dup number-item? after-string 0= and if 2drop 2drop true exit then
    s" c-addr" same-name? to after-string
  repeat 2drop false ;

: ?on-objects ( nt -- nt )
  dup in-rom? over system-word? and over special? 0= and 0= if exit then
  dup takes-numbers? 0= if exit then  converts? if exit then
  name>string mismatch fail-about" the word works on plain cells, so it needs tagged> or >tagged" ;
