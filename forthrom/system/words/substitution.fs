\ Replacing %names% in text.

private
wordlist constant substitutions

: before-percent ( c-addr u1 -- u2 ) tuck s" %" search if nip - else 2drop then ;

public
: replaces ( c-addr1 u1 c-addr2 u2 -- ) \ SUBSTITUTE will put text 1 in place of the name 2.
  2dup before-percent over <> -79 ?throw
  here >r 2swap dup , bytes,  substitutions header-in r> swap data! ;

: unescape ( c-addr1 u1 c-addr2 -- c-addr2 u2 ) \ Copy text, doubling each percent sign.
  dup 2swap bounds ?do i c@ dup '%' = if tuck c!+ swap then c!+ loop over - ;

private
\ The first piece of the result, how much of the text it uses, and 1 if it is a substitution.
: piece ( c-addr1 u1 -- c-addr2 u2 u3 n ) {: text length | name :}
  text length before-percent ?dup if text swap dup 0 exit then
  text 1+ length 1- before-percent to name
  name 1+ length = if text length dup 0 exit then
  name 0= if text 1 2 0 exit then
  text 1+ name substitutions find-in ?dup if data@ dup cell+ swap @ name 2 + 1 exit then
  text name 2 + dup 0 ;

public
: substitute ( c-addr1 u1 c-addr2 u2 -- c-addr2 u3 n ) \ Copy text 1 to buffer 2, making n replacements.
  {: text length buffer room | used count :}
  buffer text length bounds swap within  text buffer room bounds swap within or if
    buffer 0 -78 exit
  then
  begin length while
    text length piece +to count  dup +to text negate +to length
    dup used + room u> if 2drop buffer used -78 exit then
    buffer used + swap dup +to used move
  repeat  buffer used count ;
