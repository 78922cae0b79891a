\ Looking at the stack, memory and the dictionary.

private
variable words-column

: .hex ( u digits -- ) base @ >r hex  0 swap <# 0 do # loop #> type  r> base ! ;
: printable ( char1 -- char2 ) dup bl 127 within 0= if drop '.' then ;

: dump-line ( addr u -- )
  over 4 .hex space  2dup bounds do space i c@ 2 .hex loop
  16 over - 3 * 2 + spaces  bounds do i c@ printable emit loop cr ;

: .name ( nt -- true )
  name>string  dup words-column @ + 78 > if cr words-column off then
  dup 1+ words-column +!  type space true ;

: .wordlist ( wid -- )
  dup forth-wordlist = if drop ." forth " exit then
  dup internals = if drop ." internals " exit then
  last-header @ begin dup while
    2dup data@ = over kind@ wordlist-kind = and if nip name>string type space exit then
  h.previous h@ repeat drop '#' emit .code space ;

public
: .s ( -- ) \ Show the depth of the data stack and its cells, the top last.
  '<' emit depth .code ." > "  depth 0 max 0 ?do depth i - 1- pick . loop ;

: ? ( addr -- ) \ Show the cell at an address.
  @ . ;

: dump ( addr u -- ) \ Show memory in hexadecimal and as characters.
  cr begin dup while 2dup 16 umin dup >r dump-line r> /string repeat 2drop ;

: words ( -- ) \ List the first wordlist of the search order, the newest word first.
  cr words-column off  ['] .name search-order c@ traverse-wordlist cr ;

: order ( -- ) \ Show the search order, and then the wordlist that new words go to.
  search-order #order bounds ?do i c@ .wordlist loop  ."  current: " get-current .wordlist ;
