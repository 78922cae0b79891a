\ Keep the comment after each public word's name in ROM, for HELP and the glossary.

private
: keep-note ( c-addr u nt -- )
  >r 255 umin  begin-code  code-page @ r@ h.source h!  here r> h.line h!  dup c, bytes,  end-code ;

: no-note ( nt -- ) 0 over h.source h!  0 swap h.line h! ;

: line-text ( source line -- c-addr u ) fetch-line 0 max line-buffer swap ;

: after ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 ) \ What follows string 2; nothing if it is not there.
  dup >r search if r> /string else rdrop drop 0 then ;

: from-comment ( c-addr1 u1 -- c-addr2 u2 )
  begin over c@ bl = over and while 1 /string repeat  over c@ '(' <> if drop 0 then ;

: documents? ( c-addr u -- flag ) s"  \ " search nip nip ;

: spaced-name ( nt -- c-addr u )
  name>string dup 2 + dup transient swap 2>r  2r@ blank  2r@ drop 1+ swap move  2r> ;

: note-forth-word ( nt -- )
  >r  r@ h.source h@ r@ h.line h@ line-text  r@ spaced-name after from-comment
  2dup documents? if r> keep-note else 2drop r> no-note then ;

: has-note? ( nt -- flag ) dup h.name hc@ 0<> over h.line h@ 0<> and
  over kind@ local-kind <> and  swap h.wordlist hc@ internals <> and ;

: note-forth-words ( -- )
  last-header @ begin ?dup while
    dup has-note? if dup note-forth-word else dup no-note then  h.previous h@
  repeat ;

\ In the kernel, a line has "name" and then "; ( effect ) Purpose".
: quoted-name ( c-addr1 u1 -- c-addr2 u2 ) s\" \"" after 2dup s\" \"" search drop nip - ;

: with-backslash ( c-addr1 u1 -- c-addr2 u2 ) \ Mark where the purpose begins, as Forth source does.
  2dup begin over c@ '(' = while s" ) " after repeat  {: text length purpose rest :}
  purpose purpose 2 + rest move  '\' purpose c!  bl purpose 1+ c!  text length 2 + ;

: note-kernel-line ( c-addr u -- )
  2dup quoted-name forth-wordlist find-in >r  s" ; (" after
  dup 0<> r@ 0<> and if r@ h.line h@ 0= if -1 /string with-backslash r> keep-note exit then then
  2drop rdrop ;

: note-file ( source -- )
  1 begin 2dup fetch-line dup 0>= while line-buffer swap note-kernel-line 1+ repeat drop 2drop ;

: note-kernel ( c-addr u -- ) \ Every file that the kernel's main file includes.
  file-source 1 begin 2dup fetch-line dup 0>= while
    line-buffer swap s" include " after
    dup if quoted-name 3 pick open-source note-file else 2drop then  1+
  repeat drop 2drop ;

: keep-notes ( -- ) note-forth-words  s" ../../kernel/kernel.asm" note-kernel  source nip >in ! ;
keep-notes
