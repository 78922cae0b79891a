\ Strings in the source.

private
256 constant /quoted
/quoted 2* buffer: quoted   variable quoted-turn

: parse-quoted ( "text<quote>" -- c-addr u ) '"' parse ;

: keep-quoted ( c-addr1 u -- c-addr2 u )
  dup /quoted u> -18 ?throw
  quoted-turn @ /quoted xor dup quoted-turn ! quoted +  swap 2dup 2>r move 2r> ;

: next-char ( -- char | -1 ) source >in @ u> if >in @ + c@ 1 >in +! else drop -1 then ;
: hex-digit ( "digit" -- u ) next-char >upper dup '9' > if 7 - then '0' -  dup 15 u> -24 ?throw ;

: escape ( char1 -- char2 )
  case
    'a' of 7 endof   'b' of 8 endof    'e' of 27 endof   'f' of 12 endof   'l' of 10 endof
    'n' of 10 endof  'q' of '"' endof  'r' of 13 endof   't' of 9 endof    'v' of 11 endof
    'z' of 0 endof   'x' of hex-digit 4 lshift hex-digit or endof  dup
  endcase ;

: c!+ ( c-addr char -- c-addr+1 ) over c! 1+ ;

: parse-escaped ( "text<quote>" -- c-addr u )
  source nip >in @ - 0 max transient dup
  begin next-char dup '"' <> over 0>= and while
    dup '\' = if drop next-char dup 'm' = if drop 13 c!+ 10 else escape then then c!+
  repeat drop over - ;

: s", ( "text<quote>" -- ) parse-quoted postpone sliteral ;
: s\", ( "text<quote>" -- ) parse-escaped postpone sliteral ;
: quoted, ( "text<quote>" -- ) parse-quoted string, ;
: .", ( "text<quote>" -- ) quoted, postpone type ;

public
: s" ( "text<quote>" -- c-addr u ) \ A string. Interpreted ones take turns in two buffers.
  parse-quoted keep-quoted ;  ' s", set-compiler
: s\" ( "text<quote>" -- c-addr u ) \ A string with backslash escapes.
  parse-escaped keep-quoted ;  ' s\", set-compiler
: ." ( "text<quote>" -- ) \ Show the text.
  parse-quoted type ;  ' .", set-compiler

: c" ( "text<quote>" -- ) \ Compile a counted string, which the definition will give.
  parse-quoted >counted dup c@ 1+ postpone sliteral postpone drop ; directive

: abort" ( x "text<quote>" -- ) \ Unless x is zero, THROW -2 with this message.
  quoted, postpone (abort") ; directive
: fail" ( n "text<quote>" -- ) \ Unless n is zero, THROW it with this message.
  quoted, postpone fail ; directive
: fail-about" ( c-addr u n "text<quote>" -- ) \ THROW n with this message, and a name after it.
  quoted, postpone fail-about ; directive
