\ The atoms of a pattern. Each matches one character, and is decoded to one cell: a character, or
\ one of the classes below, with the top bit set if it is negated.

exportable private
\ The matcher's words call each other for each character, so they share a page.
2000 room-in-page

$100 constant any-class     $200 constant space-class
$300 constant digit-class   $400 constant hex-class
$8000 constant negated

variable pattern-end

: space? ( char -- flag ) dup bl = if drop true else 9 - 5 u< then ;
: decimal? ( char -- flag ) '0' - 10 u< ;
: hex? ( char -- flag ) dup decimal? if drop true else $20 or 'a' - 6 u< then ;

: in-class? ( char class -- flag )
  dup any-class = if 2drop true exit then
  dup space-class = if drop space? exit then
  digit-class = if decimal? else hex? then ;

: accepts? ( char atom -- flag )
  dup any-class u< if = exit then
  dup 0< if negated xor recurse 0= else in-class? then ;

: quantifier? ( char -- flag ) dup '*' = over '+' = or swap '?' = or ;

: escaped ( char -- atom )
  case
    't' of 9 endof             'n' of 10 endof            'r' of 13 endof
    'd' of digit-class endof   'h' of hex-class endof
    's' of space-class endof   'S' of space-class negated or endof
    dup
  endcase ;

: pattern-char ( r -- r+1 char )
  dup pattern-end @ = if -12 fail" malformed pattern: it ends after \ or ~" then  count ;

: next-atom ( r -- r' atom )
  pattern-char
  dup '@' u> over '\' <> and over '~' <> and if exit then
  dup '\' = if drop pattern-char escaped exit then
  dup '~' = if drop recurse negated xor exit then
  dup '.' = if drop any-class exit then
  dup quantifier? if -12 fail" malformed pattern: * + or ? follows no atom" then ;

: next-quantifier ( r -- r' char | r 0 )
  dup pattern-end @ <> if dup c@ quantifier? if count exit then then 0 ;

: check-pattern ( r -- )
  begin dup pattern-end @ <> while next-atom drop next-quantifier drop repeat drop ;
