\ The atoms of a pattern. Each matches one character, and is decoded to one cell: a character, or
\ one of the classes below, with the top bit set if it is negated.

exportable private
\ The matcher's words call each other for each character, so they share a page.
2000 room-in-page

$100 constant any-class     $200 constant space-class
$300 constant digit-class   $400 constant hex-class
$8000 constant negated

variable pattern-end

code run ( t limit atom -- t' ) \ Pass over the characters that the atom accepts.
  d pshs,  2 ,u ldx,
  0 l:  begin, 0 ,u cmpx, ne while,
    0 ,x ldb,  0 ,s lda,  $7f # anda,
    eq if, 1 ,s cmpb,  1 l# beq,  2 l# bra, then,
    space-class 8 rshift # cmpa,  1 l# blo,
    eq if, bl # cmpb,  1 l# beq,  9 # subb,  5 # cmpb,  1 l# blo,  2 l# bra, then,
    '0' # subb,  10 # cmpb,  1 l# blo,
    digit-class 8 rshift # cmpa,  2 l# beq,
    0 ,x ldb,  $20 # orb,  'a' # subb,  6 # cmpb,  1 l# blo,
    2 l:  0 ,s lda,  3 l# bpl,  1 ,x leax,  0 l# bra,    \ not in the class
    1 l:  0 ,s lda,  3 l# bmi,  1 ,x leax,               \ in it
  repeat,
  3 l:  4 ,u leau,  x d tfr,  x pc puls,
end-code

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
