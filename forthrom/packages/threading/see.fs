\ SEE for threaded words: the list of cells.

private
: cell>name ( x -- nt | 0 )
  dup 3 - xt>name ?dup if nip exit then
  [: tuck h.code h@ = swap kind@ threaded-primitive-kind = and ;] first-rom-nt search-headers ;

: resume-call? ( addr -- flag )
  dup c@ $bd = swap 1+ @ dup indirect-resume = swap direct-resume = or and ;

: list-machine-code ( -- ) cr begin listed-at @ resume-call? .listed-line until ;

: .argument ( template -- )
  case
    template exit of endof   template i of endof   template unloop of endof
    template (do) of endof
    template (s") of space next-cell 0 ?do next-byte printable emit loop '"' emit endof
    template branch of space next-cell .cell endof   template 0branch of space next-cell .cell endof
    template (?do) of space next-cell .cell endof    template (loop) of space next-cell .cell endof
    template (+loop) of space next-cell .cell endof
    space next-cell .code
  endcase ;

: list-cell ( -- )
  listed-at @ 4 .hex 2 spaces  next-cell dup 4 .hex 2 spaces
  cell>name dup 0= if drop ." ?" cr exit then
  dup .word  dup kind@ threaded-primitive-kind <> if drop cr exit then
  h.setter h@ dup template (code) = if drop list-machine-code exit then
  dup template? if .argument else drop then cr ;

: .heading ( nt c-addr u -- ) rot ." : " .word ."  \ " type cr ;

: list-cells ( nt offset -- )
  over h.code h@ + listed-at !  listed-page off
  begin dup data@ listed-at @ u> while list-cell repeat  ." ;" .attributes ;

: see-threaded ( nt -- nt | 0 )
  dup kind@ case
    indirect-kind of dup s" indirect-threaded" .heading  5 list-cells 0 endof
    direct-kind of dup s" direct-threaded" .heading  6 list-cells 0 endof
    subroutine-kind of dup s" subroutine-threaded" .heading  dup see-code ." ;" .attributes 0 endof
  endcase ;
