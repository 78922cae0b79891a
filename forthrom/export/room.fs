\ Finding more addresses for a game's pieces.

private
\ A copy in RAM takes the place of page 0, for the sake of the room after the run-time.
take-page  0 window-start /page ' move 4 pick with-page  windows c!

\ The packages in ROM are compiled again, so their variables are free. Only the assembler, which
\ has no run-time, is used as it is.
s" assembler" package-named constant assembler-package

: resident-part ( nt -- addr | -1 )
  dup kind@ variable-kind = if data@ else dup h.page hc@ 0<> swap h.code h@ or then
  dup resident-start window-start within 0= or ;

: reclaim-resident ( -- )
  resident-space @  last-header @ begin ?dup while
    dup h.package hc@ assembler-package data@ > if tuck resident-part umin swap then  h.previous h@
  repeat resident-space ! ;
reclaim-resident
