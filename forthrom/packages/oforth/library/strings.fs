\ The library's words for characters and strings. A character is an Integer.

private exportable
: letter? ( char -- flag ) >upper 'A' '[' within ;
: >lower ( char1 -- char2 ) dup 'A' '[' within bl and + ;

: each-char ( n | string xt -- n' | string' ) \ Change a character, or each one of a string.
  over integer? if swap tagged> swap execute tagged exit then
  swap chars>string {: xt string :}  string string>text bounds ?do i c@ xt execute i c! loop  string ;

: split ( char string keep-empty? -- list )
  buffer-index blank-buffer 1 {: char string keep list start :}
  string size-of 2 + 1 do
    i string at-or-null dup char = swap 0= or if
      i start > keep or if start i 1- string part list buffer-add then  i 1+ to start
    then
  loop  list >list ;

: read-integer ( string -- integer | null )
  string>text over c@ '-' = over and dup >r if 1 /string then
  dup 0= if 2drop rdrop 0 exit then  tuck 0. 2swap >number nip if 2drop drop rdrop 0 exit then
  rot 9 > or over 0< or if too-big then  r> if negate then >tagged ;

functions
bl tagged constant bl ( -- n ) \ The space character.

methods
: isDigit ( n -- flag ) \ Is it a decimal digit?
  tagged> '0' - 10 u< boolean ;
: isLetter ( n -- flag ) \ Is it an ASCII letter?
  tagged> letter? boolean ;
: isAlpha ( n -- flag ) \ Is it a letter or a digit?
  tagged> dup letter? swap '0' - 10 u< or boolean ;
: isUpper ( n -- flag ) \ Is it a capital letter?
  tagged> 'A' '[' within boolean ;
: isLower ( n -- flag ) \ Is it a small letter?
  tagged> 'a' '{' within boolean ;
: toUpper ( n | string -- n' | string' ) \ A character or a string in capitals.
  ['] >upper each-char ;
: toLower ( n | string -- n' | string' ) \ A character or a string in small letters.
  ['] >lower each-char ;
: asDigit ( n1 -- n2 | null ) \ The value of a digit, or of a letter from 10 up.
  tagged> >upper dup '0' - 10 u< if '0' - tagged else dup letter? if 55 - tagged else drop 0 then then ;
: asInteger ( x -- n | null ) \ A number or a string as an Integer; null if the string is not one.
  dup text? if read-integer else [send] >integer then ;
: charsAsString ( collection -- string ) \ A string of these characters.
  chars>string ;
: addChar ( n buffer -- ) \ Add a character to a StringBuffer.
  [send] add ;

: words ( string -- list ) \ The parts between the spaces.
  bl tagged swap false split ;
: wordsWith ( n string -- list ) \ The parts between each character n.
  true split ;
: lines ( string -- list ) \ The lines.
  10 tagged swap true split ;
: unwords ( collection -- string ) \ The elements as text, with spaces between them.
  {: list :}  text-index blank-buffer
  list indices ?do i 1 > if bl write-char then  i list nth [send] << loop  as-string ;
