\ Reading source, and looking at words.

public paged
variable warnings ( -- addr ) \ Programs turn it off; this system gives no warning of a redefinition.

' parse-name known-as parse-word ( "name" -- c-addr u ) \ PARSE-NAME, by its older name.
' \ known-as #! ( "text" -- ) \ Ignore the rest of the line, which names a script's interpreter.
' \ known-as \g ( "text" -- ) \ Ignore the rest of the line, which is documentation.
' [then] known-as [endif] ( -- ) \ [THEN], by another name.

private
: skip-conditional ( "text" -- ) \ As [IF] does, but counting this package's conditionals too.
  1 begin
    next-token  s" [if]" token? >r  s" [ifdef]" token? >r  s" [ifundef]" token? r> or r> or if 2drop 1+ else
    s" [then]" token? >r  s" [endif]" token? r> or if 2drop 1- else
    s" [else]" same-name? over 1 = and + then then
  dup 0= until drop ;

: conditional ( flag "text" -- ) 0= if skip-conditional then ;

public
: [if] ( flag -- ) \ If flag is zero, skip the source up to [ELSE], [THEN] or [ENDIF].
  conditional ; immediate
: [else] ( -- ) \ Skip the source up to [THEN] or [ENDIF].
  skip-conditional ; immediate
: [ifdef] ( "name" -- ) \ [DEFINED] name [IF].
  postpone [defined] conditional ; immediate
: [ifundef] ( "name" -- ) \ [UNDEFINED] name [IF].
  postpone [undefined] conditional ; immediate

: execute-parsing ( i*x c-addr u xt -- j*x ) \ Run xt with a string as the source.
  [: -rot swap source-start 2!  source# on  >in off  block# off  execute ;] nested ;

' latestxt known-as lastxt ( -- xt ) \ LATESTXT, by its older name.
' xt>name known-as >name ( xt -- nt | 0 ) \ The name token of an xt.
: name>int ( nt -- xt ) \ The xt of a name token.
  name>xt ;
: .name ( nt -- ) \ Show a word's name and a space.
  name>string type space ;
' .name known-as id. ( nt -- ) \ The same as .NAME.
' .name known-as .id ( nt -- ) \ The same as .NAME.
: body> ( addr -- xt ) \ The opposite of >BODY.
  0 >body - ;

private
: prefixed-number ( c-addr u radix -- n kind | 0 )
  [: number-handler ;] swap base-execute ;

: number-prefix ( c-addr u -- n kind | 0 ) \ 'c for a character, &10 in decimal, 0x10 in hexadecimal.
  over c@ ''' = over 2 = and if drop 1+ c@ cell-token exit then
  over c@ '&' = if 1 /string 10 prefixed-number exit then
  2dup 2 min s" 0x" same-name? if 2 /string 16 prefixed-number exit then
  2drop 0 ;

: dotted-number ( c-addr u -- d kind | 0 ) \ A point anywhere among the digits makes a double number.
  2dup '.' scan dup 0= 3 pick 40 u> or if 2drop 2drop 0 exit then
  2swap >transient {: point rest text length :}
  point 1+ text length + rest - rest 1- move  '.' text length + 1- c!  text length number-handler ;

: gforth-number ( c-addr u -- i*x kind | 0 )
  2dup 2>r number-prefix ?dup 0= if 2r@ dotted-number then rdrop rdrop ;

public
: snumber? ( c-addr u -- 0 | n -1 | d 1 ) \ Read a single or a double number, as the interpreter would.
  2dup 2>r number-handler ?dup 0= if 2r@ gforth-number then rdrop rdrop
  dup if cell-token = 1 or then ;
: s>number? ( c-addr u -- d flag ) \ Read a number as a double.
  snumber? case  0 of 0. false endof  -1 of s>d true endof  true swap  endcase ;
: s>number ( c-addr u -- d ) \ S>NUMBER? with no flag: 0 if it is not a number.
  s>number? drop ;
