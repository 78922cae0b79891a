\ As plain calls the compiler is too large for the user's area, so the seed puts it in pages of RAM.

3 current-wordlist !
here 0 , constant seed-end-address
'seed-name @ constant near-call

: page-call ( nt -- )
  dup h.kind hc@ 1- 2 u<  over h.page hc@ dup 0= swap code-page @ = or or if near-call execute exit then
  $bd c, far-call ,  dup h.page hc@ c,  h.code h@ , ;                \ JSR

: immediate ( -- ) latest @ dup h.compiler h!  special-flag latest @ h.flags hc! ;   \ its xt is its nt

: : ( "name" -- )
  here $bd00 u> if 1 code-page +!  window-start dp ! then
  parse-name new-header dup link-name dup latest !
  here over h.code h!  code-page @ swap h.page hc!  $ff00 state ! ;

' page-call 'seed-name !
here seed-end-address !  $8c code-page !  window-start dp !  $bfff dp-limit !
