\ Prints docs/glossary.md from the comments that the ROM keeps for HELP.
internals >order  wordlist dup >order set-current

: .escaped ( c-addr u -- ) bounds ?do i c@ dup '|' = if '\' emit then emit loop ;
: .quoted ( c-addr u -- ) ." `` " .escaped ."  ``" ;

: split ( c-addr u -- c-addr u1 c-addr2 u2 ) \ A note's stack effect, and its purpose.
  2dup s"  \ " search if dup >r 3 /string 2swap r> - 2swap else drop 0 then ;

: .entry ( nt -- )
  ." | " dup name>string .quoted ."  | "
  note split 2swap -trailing .quoted ."  | " .escaped ."  |" cr ;

: hidden-list? ( wid package-nt -- flag ) over internals = -rot dup if h.size h@ then = or ;

: listed? ( nt package-nt -- flag )
  over h.wordlist hc@ swap hidden-list?  over flags@ hidden-flag and or if drop false exit then
  dup h.wordlist hc@ forth-wordlist = swap note nip 0<> or ;

\ The name tokens of one package, in the order of their definition.
here 1000 cells allot constant entries

: collect ( number package-nt -- n ) {: number header | n :}
  last-header @ begin ?dup while
    dup in-rom? over h.package hc@ number = and over h.name hc@ 0<> and over kind@ local-kind <> and if
      dup header listed? if dup entries n cells + !  1 +to n then
    then h.previous h@
  repeat n ;

: .section ( number package-nt -- )
  cr ." ## " dup if ." Package " dup name>string type else ." Base system" then cr cr
  ." | Word | Stack | Purpose |" cr ." |---|---|---|" cr
  collect begin ?dup while 1- entries over cells + @ .entry repeat ;

: glossary ( -- )
  ." # Glossary" cr cr
  ." Every public word, from the comments in the source. `HELP name` shows the same." cr
  ." To write this page again: `build/forthrex-cli forth forthrom/tool/glossary.fs > docs/glossary.md`." cr
  base-package 0 .section
  #packages @ base-package ?do i 1+ dup package-header @ .section loop ;
glossary
