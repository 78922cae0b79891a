\ Just enough Forth to compile the real compiler once, as plain calls.
\ The headers and the code go to RAM, so none of it reaches the finished ROM.

next-header @ other-header !  first-ram-nt next-header !
3 current-wordlist !

seed-header ;
parse-name seed-end find-name latest @ h.compiler h!
special-flag latest @ h.flags hc!

: immediate  latest @ h.code h@ latest @ h.compiler h!  special-flag latest @ h.flags hc! ;
: (  41 parse 2drop ; immediate
: \ ( "text" -- ) source-length @ >in ! ; immediate

: swap-headers ( -- ) next-header @ other-header @ next-header ! other-header ! ;

: forward, ( -- orig ) 0 , here ;
: aim ( target orig -- ) tuck - swap 2 - code! ;
: ahead-seed, ( -- orig ) $16 c, forward, ;                      \ LBRA
: if-seed, ( -- orig ) $83 c, 0 ,  $3706 ,  $1027 , forward, ;   \ SUBD #0  PULU D  LBEQ

: if ( -- orig ) if-seed, ; immediate
: then ( orig -- ) here swap aim ; immediate
: else ( orig1 -- orig2 ) ahead-seed, here rot aim ; immediate
: begin ( -- dest ) here ; immediate
: until ( dest -- ) if-seed, aim ; immediate
: while ( dest -- orig dest ) if-seed, swap ; immediate
: repeat ( orig dest -- ) ahead-seed, aim here swap aim ; immediate
: exit ( -- ) $39 c, ; immediate

: recurse ( -- ) latest @ 'seed-name perform ; immediate

: ' ( "name" -- xt ) parse-name find-name  dup 0= -13 and throw  dup h.page hc@ 0= if h.code h@ then ;
: ['] ( "name" -- ) ' 'seed-literal perform ; immediate

: fixed ( x kind "name" -- )
  parse-name new-header >r  r@ link-name  r@ h.kind hc!  r@ h.data h!
  do-far-constant r@ h.code h!  1 r> h.page hc! ;
: constant ( x "name" -- ) constant-kind fixed ;

here 0 , constant resident-used   resident-free resident-used !
here 0 , constant working-used    \ see native/workspace.fs
: buffer: ( u "name" -- ) resident-used @ variable-kind fixed  resident-used +! ;
: variable ( "name" -- ) 2 buffer: ;

: working ( u "name" -- ) working-used @ variable-kind fixed  working-used +! ;

: public ( -- ) forth-wordlist current-wordlist ! ;
: private ( -- ) internals current-wordlist ! ;
