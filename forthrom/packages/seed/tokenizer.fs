\ The tokenizer turns seedForth source into tokens. A word of the source means a number and an xt
\ that takes it, and a macro is a list of such pairs. seedforth/prelude.seedsource has the rest.

private
wordlist constant seed-directives
variable next-token
variable number   variable number-waits
variable nesting   \ a 1, and then a bit for each open control structure
variable compiling   \ will seedForth's compiler read the next token, rather than its interpreter?
variable delimiter   variable ended

$00 constant bye-token   $02 constant key-token        $11 constant execute-token   $1f constant c,-token
$20 constant fun-token   $22 constant compiler-token   $27 constant compile,-token  $29 constant couple-token

: read-word ( -- c-addr u ) \ Empty at the end of the input.
  line-length off  begin in dup 0 33 within while drop repeat
  begin dup bl > while line+ in repeat  delimiter !  line ;
: read-name ( -- c-addr u ) read-word dup 0= -16 ?throw ;

: skip-line ( -- ) delimiter @ begin dup 10 <> over 0>= and while drop in repeat drop ;
: skip-comment ( -- )
  begin in dup ')' <> while 0< bad-source and fail" a comment is not closed" repeat drop ;
: read-string ( -- c-addr u )
  line-length off  delimiter @ begin 10 <> in tuck 0>= and while
    dup '"' = if drop line exit then  dup line+
  repeat bad-source fail" a string is not closed" ;

: comment? ( c-addr u -- flag ) \ If so, skip it.
  1 = swap c@ and  dup '\' = if skip-line exit then  '(' = dup if skip-comment then ;
: read-token ( -- c-addr u ) begin read-word 2dup comment? while 2drop repeat ;

: ?no-number ( -- ) number-waits @ bad-source and fail" a number must be followed by # or #," ;
: hold-number ( n -- ) ?no-number  number !  number-waits on ;
: take-number ( -- n )
  number-waits @ 0= bad-source and fail" # needs a number before it"  number-waits off  number @ ;

: byte-literal ( char -- ) key-token out out ;
: cell-literal ( x -- )
  dup 256 u< if byte-literal
  else dup 8 rshift byte-literal $ff and byte-literal couple-token out then ;

: byte-token ( token -- )
  dup out  compiling @ if bye-token <> else dup fun-token = swap compiler-token = or then  compiling ! ;

\ A token beyond a byte goes as a number, for EXECUTE or COMPILE, .
: token, ( token -- )
  dup 256 u< if byte-token exit then
  compiling @ if bye-token out cell-literal compile,-token out compiler-token out
  else cell-literal execute-token out then ;

: expand ( addr -- ) begin dup @ while dup >r 2@ execute r> 2 cells + repeat drop ;

: symbol ( x xt c-addr u -- nt ) guest-words header-in  tuck h.setter h!  tuck data! ;
: meaning ( c-addr u -- x xt )
  2dup find-guest ?dup if nip nip dup data@ swap h.setter h@ exit then
  2dup seed-directives find-in ?dup if nip nip name>xt ['] execute exit then
  2dup 2>r number? 1 <> if 2r> -13 throw-about then  rdrop rdrop ['] hold-number ;

: read-function ( "name" -- token )
  read-name meaning ['] token, <> if line bad-source fail-about" not the name of a token" then ;

: macro-body ( -- )
  begin read-token 2dup s" ;" compare while
    dup 0= -39 and fail" the source ends inside a macro"  meaning , ,
  repeat 2drop 0 , ;

: open-nest ( bit -- ) nesting @ 0< nested-too-deep ?throw  nesting @ 2* + nesting ! ;
: close-nest ( bit -- )
  nesting @ 1 and <>  nesting @ 1 = or -22 ?throw  nesting @ 1 rshift nesting ! ;
: ?balanced ( -- ) nesting @ 1 <> -22 ?throw ;

: tokenize-input ( -- )
  begin ended @ 0= while read-token dup while
    number-waits @ >r  meaning execute  r> if ?no-number then
  repeat 2drop then ;
: tokenize-text ( addr page -- ) from-text tokenize-input ;

: start-tokenizer ( -- )
  new-guest  here names !  most-tokens cells allot  names @ most-tokens cells erase
  next-token off  compiling off  number-waits off  1 nesting !  ended off  prelude-text tokenize-text ;

: tokenize-source ( -- )
  start-tokenizer from-source tokenize-input
  ended @ 0= -39 and fail" the source has no END" ;

\ Not in the search order, so these names can be defined in any order.
seed-directives set-current
: program ( "name" -- ) read-name 2drop ;
: end ( -- ) ?balanced  0 out  ended on ;
: fun: ( "name" -- )
  next-token @ most-tokens = -8 and fail" there are only 512 tokens"
  next-token @ ['] token, read-name symbol  names @ next-token @ cells + !  1 next-token +! ;
: # ( -- ) take-number cell-literal ;
: ," ( "text<quote>" -- )
  read-string dup byte-literal c,-token out  bounds ?do i c@ byte-literal c,-token out loop ;
: token ( "name" -- ) read-function hold-number ;
: spelled ( "name" -- ) read-function  dup 255 u> -24 and fail" SPELLED needs a token below 256"  out  line dup out bounds ?do i c@ out loop ;
: >orig ( -- ) 0 open-nest ;    : orig> ( -- ) 0 close-nest ;
: >dest ( -- ) 1 open-nest ;    : dest> ( -- ) 1 close-nest ;
: balanced ( -- ) ?balanced ;
: : ( "name" "words" -- )
  read-name here over allot swap 2dup 2>r move  here macro-body ['] expand 2r> symbol drop ;
