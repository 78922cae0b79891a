\ Where new code, data and variables go. For the user all three are the one dictionary.
\ The ROM build and an export keep them apart.

private
: building? ( -- flag ) current-package @ 0<> ;

: use-space ( space -- )
  dup this-space @ = if drop exit then
  here this-space @ !  dp-limit @ this-space @ cell+ !
  dup this-space !  2@ dp ! dp-limit ! ;

: next-rom-page ( page1 -- page2 ) \ The numbers $80 to $9F are RAM, and so are those from $C8.
  1+ dup $80 = if drop $a0 then  dup $c8 = -8 ?throw ;

: new-page ( -- ) \ Go on with paged code in the next page.
  'spare-page @ ?dup if execute else code-page @ next-rom-page then code-page !
  window-start this-space @ paged-space = if dp else paged-space then ! ;

\ A definition cannot straddle two pages, so it starts a new one if less than this is left.
448 constant page-margin

: new-piece ( kind -- ) \ What follows need not be next to what came before.
  'new-piece @ ?dup if execute else drop then ;

: begin-code ( -- )
  code-space @ use-space  code-piece new-piece
  here paged? if dp-limit @ here - page-margin u< if new-page then then ;
: end-code ( -- ) data-space @ use-space  loose-piece new-piece ;

: room-in-page ( u -- ) \ Keep the next u bytes of paged code in one page.
  paged-space 2@ - u> if new-page then ;

: reserve ( u -- addr ) \ Room that a program may write to.
  dup 0< -8 ?throw  variable-space @ use-space  reserved-piece new-piece  here swap allot  end-code ;

: spaces! ( code data variables -- ) variable-space ! data-space ! code-space !  end-code ;
: runtime ( -- ) runtime-space dup console-space spaces! ;
: resident ( -- ) resident-space dup dup spaces! ;
: near ( -- ) near-space resident-space dup spaces! ;
: paged ( -- ) paged-space resident-space dup spaces! ;
: exportable ( -- ) paged ;

: code-move ( from to u -- ) code-page @ page-move ;
: bytes, ( c-addr u -- ) here swap dup allot code-move ;

: public ( -- ) forth-wordlist current-wordlist ! ;
: private ( -- ) private-wordlist @ current-wordlist ! ;
