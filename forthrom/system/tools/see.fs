\ SEE: show what a word is made of.

private
variable shown-width   variable shown-emit

: counting-emit ( char -- ) 1 shown-width +!  shown-emit perform ;

: measured ( xt -- ) \ Run xt, and count the columns that it shows.
  'emit @ shown-emit !  ['] counting-emit 'emit !  shown-width off
  catch  shown-emit @ 'emit !  throw ;

: begin-remark ( -- ) 20 shown-width @ - 1 max spaces ." \ " ;

: .word ( nt -- ) dup h.name hc@ if name>string type else drop ." [: ;]" then ;

: search-headers ( x xt limit -- nt | 0 ) \ The newest header below limit for which xt ( x nt -- flag ) is true.
  last-header @ {: x xt limit nt :}
  begin nt 0<> nt limit u< and while
    x nt xt execute if nt exit then  nt h.previous h@ to nt
  repeat 0 ;

: code-at? ( addr nt -- flag ) tuck h.code h@ = if h.page hc@ listed-page @ = else drop false then ;

: code>name ( addr page -- nt | 0 )
  over $c000 u>= if 2drop 0 exit then   \ the BIOS
  over paged? 0= if drop xt>name exit then
  listed-page @ >r listed-page !  ['] code-at? -1 search-headers  r> listed-page ! ;

: data-at? ( addr nt -- flag )
  tuck data@ = if kind@ dup variable-kind = swap created-kind defer-kind 1+ within or else drop false then ;

: .remark ( nt | 0 -- ) ?dup if begin-remark .word then ;

: .inline-string ( -- )
  begin-remark ." s" '"' emit space  next-cell 0 ?do next-byte printable emit loop  '"' emit ;

: .callee ( addr -- )
  case
    far-call of next-byte next-cell swap code>name .remark endof
    do-string of .inline-string endof
    execute-x of begin-remark ." execute" endof
    step-loop of begin-remark ." +loop" endof
    dup listed-page @ code>name .remark
  endcase ;

: .listed-line ( -- )
  listed-at @ dup 4 .hex 2 spaces  peek  ['] .instruction measured
  dup $bd = swap $7e = or if operand @ .callee
  else operand @ user-start u>= if operand @ ['] data-at? first-rom-nt search-headers .remark then then cr ;

: list-code ( addr u -- ) over listed-at !  + begin dup listed-at @ u> while .listed-line repeat drop ;

: ends-routine? ( opcode -- flag )
  dup $39 = over $7e = or over $6e = or over $20 = or swap $16 = or ;

: list-routine ( addr -- ) \ The kernel's words have no size.
  listed-at !  40 0 do listed-at @ peek .listed-line ends-routine? if leave then loop ;

: see-code ( nt -- )
  dup h.page hc@ listed-page !  dup h.code h@ swap h.size h@ ?dup if list-code else list-routine then ;

: .attributes ( nt -- )
  dup special? if dup h.compiler h@ over name>xt = if ."  immediate" else ."  \ compiles in its own way" then then
  dup flags@ compile-only-flag and if ."  compile-only" then
  flags@ recipe-flag and if ."  \ may be inlined" then cr ;

: .xt ( xt -- ) dup xt>name ?dup if nip .word else '$' emit 4 .hex then ;

: see-created ( nt -- )
  ." create " dup .word  ."  \ data at " dup name>xt >body '$' emit 4 .hex cr
  name>xt 3 + @ dup ['] noop = if drop exit then
  ." does> " xt>name ?dup if dup h.name hc@ if .word cr else cr see-code then then ;

: see-name ( nt -- )
  on-see begin @ dup while >r r@ cell+ perform dup 0= if rdrop drop exit then r> repeat drop
  dup kind@ case
    constant-kind of dup data@ . ." constant " .word cr endof
    variable-kind of ." variable " dup .word ."  \ holds " data@ ? cr endof
    value-kind of dup data@ ? ." value " .word cr endof
    defer-kind of ." defer " dup .word ."   ' " dup data@ @ .xt ."  is " .word cr endof
    created-kind of see-created endof
    marker-kind of ." marker " .word cr endof
    wordlist-kind of ." vocabulary " .word cr endof
    colon-kind of ." : " dup .word cr dup see-code ." ;" .attributes endof
    swap ." code " dup .word cr dup see-code ." end-code" .attributes
  endcase ;

public
: see ( "name" -- ) \ Show a word: its machine code with names, its cells, or its value.
  parse-nt cr see-name ;

: disassemble ( addr u -- ) \ Show u bytes of memory as 6809 instructions.
  listed-page off cr list-code ;
