\ In the dialect, brackets, parentheses and commas need no spaces around them. So a token that is not
\ the name of a word is cut into pieces.

private
: next-in ( -- char | -1 ) source >in @ u> if >in @ + c@ else drop -1 then ;
: rest-of-line ( -- c-addr u ) source >in @ /string 0 max ;
: resume-at ( c-addr -- ) source drop - >in ! ;
: parenthesis-at? ( c-addr -- flag ) dup source + u< swap c@ '(' = and ;

: delimiter? ( char -- flag ) dup '(' = over ')' = or over ',' = or swap bl <= or ;
: mark? ( char -- flag ) dup '[' = over ']' = or swap delimiter? or ;

: piece-length ( c-addr u1 -- u2 )
  {: text length :}
  text c@ '"' = if length exit then
  text c@ mark? if 1 exit then
  text length 2 min s" #[" compare 0= if 2 exit then
  text c@ ''' = length 2 > and if text 2 + c@ ''' = if 3 exit then then
  length 1 ?do text i + c@ mark? if i unloop exit then loop  length ;

: whole-word? ( c-addr u -- flag ) \ In f(c, d), the argument c is not the start of the word C, .
  2dup find-name 0= if 2drop false exit then
  2dup + 1- c@ ',' = over 1 > and if 1- find-name dup if kind@ local-kind = then 0= else 2drop true then ;

: first-piece ( c-addr u1 -- c-addr u2 ) \ The rest goes back to the source.
  2dup piece-length 2dup = if drop exit then
  >r 2dup whole-word? if rdrop exit then  drop r>  2dup + resume-at ;

: next-piece ( "piece" -- c-addr u ) next-token first-piece ;   \ from a later line if need be
: parse-piece ( "piece" -- c-addr u ) parse-name dup 0= -16 ?throw first-piece ;

: parse-part ( "name" -- c-addr u ) \ A name that a parenthesis or a comma may end.
  parse-name drop dup resume-at  0
  begin next-in delimiter? 0= while 1+ 1 >in +! repeat ;

: skip-separators ( "separators" -- )
  begin next-in dup ',' = swap bl <= or while
    next-char 0< if refill 0= -39 and fail" the list of parameters or attributes has no )" then
  repeat ;

\ The head of a definition: a name, and perhaps its parameters straight after it, as in f(a, b).
: parse-head ( "name" -- c-addr u ) \ A name that starts with a parenthesis is whole.
  parse-name dup 0= if exit then  over c@ '(' = if exit then
  2dup s" (" search nip if nip over - 2dup + resume-at else drop then ;

: with-head ( i*x xt "name" -- j*x ) \ Run a defining word with a source that ends after the name.
  source nip >r  >in @ parse-head + source drop - source-length !  >in !
  catch  r> source-length !  rethrow ;

: parameters-next? ( -- flag ) next-in '(' =  source drop >in @ + 1- c@ bl > and ;

: parameters ( "parameters" -- )
  parameters-next? 0= if exit then  1 >in +!
  0 begin skip-separators next-in ')' <> while
    parse-part dup 0= -16 ?throw  s" --" token? 0= while  local-header drop 1+
  repeat 2drop then  ')' parse 2drop  0 bind-locals ;
