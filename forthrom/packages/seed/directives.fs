\ The back ends write source for the assembler package. These are the directives that they use.

private
wordlist constant directives
variable open-word    \ the header of the word being assembled, or 0
variable last-link    \ simpleForth's newest header
variable wants-header

\ A label holds its address once it is placed. Until then it holds the address of the newest cell
\ that names it, and each such cell holds the one before. The lowest bit tells the two apart.
48 constant most-labels
variable label-table

: label-cell ( n -- addr )
  dup 0< -22 ?throw  dup most-labels >= nested-too-deep and fail" a definition has over 48 branches"
  cells label-table @ + ;
: waiting? ( x -- flag ) 1 and ;
: placed-here ( -- x ) here user-start - 2* 2 + ;
: >address ( x -- addr ) 1 rshift 1- user-start + ;

: simple-header, ( c-addr u -- addr ) \ Gives the cell for the address of the code field.
  here last-link @ , last-link !  here >r 0 , 0 c,  dup c, bytes,  r> ;

: open-guest ( kind "name" -- )
  >r parse-name  wants-header @ if 2dup simple-header, else 0 then  wants-header off
  -rot here r> guest-header  dup open-word !  code-field over if swap ! else 2drop then
  label-table @ most-labels cells erase ;

: close-guest ( -- )
  closing-word @ if ['] open-guest finish-assembly then
  label-table @ most-labels cells bounds do i @ waiting? -22 ?throw 2 +loop
  here open-word @ 2dup data!  tuck h.code h@ - swap h.size h!  open-word off ;

: parse-guest ( "name" -- nt ) parse-name guest-named ;

assembler-words >order
: host-call, ( xt -- ) y pshs,  call,  y puls, ;
: push, ( x -- ) d pshu,  # ldd,  indirect-next, ;
: entry, ( -- ) enter-indirect jsr, ;
previous

directives set-current
: list ( "name" -- ) indirect-kind open-guest  entry, ;
: code ( "name" -- )
  threaded-primitive-kind open-guest  here cell+ ,  ['] open-guest enter-assembler ;
: end ( -- ) close-guest ;
: runs ( "name" -- ) parse-guest code-field @ , ;
: ref ( "name" -- ) parse-guest code-field , ;
: body ( "name" -- ) parse-guest ?list code-field cell+ , ;
: stray ( "name" -- ) parse-name bad-source fail-about" not inside a definition" ;

: header ( -- ) wants-header on ;
: immediate ( -- ) last-link @ 0= -22 ?throw  1 last-link @ 4 + c! ;
: target ( n -- )
  label-cell dup @ dup 0= over waiting? or if placed-here 1+ rot ! else nip >address then , ;
: label ( n -- )
  label-cell dup @ dup 0<> over waiting? 0= and -22 ?throw
  begin ?dup while >address dup @ here rot ! repeat  placed-here swap ! ;

: zeros ( u -- ) dup 0< -24 ?throw  here over allot swap erase ;

\ The user may have redefined these three.
: c, ( char -- ) c, ;   : , ( x -- ) , ;   : ' ( "name" -- xt ) ' ;

\ For use inside CODE.
: next ( -- ) indirect-next, ;
: constant, ( x -- ) push, ;
: create, ( -- ) here 9 + push, ;
: variable, ( -- ) here 9 + push, 0 , ;
: host, ( xt -- ) host-call, ;
: code-field! ( addr -- ) open-word @ code-field ! ;
: docol ( -- addr ) indirect-docol ;
: entry-point ( -- addr ) enter-indirect ;
: last-link ( -- addr ) last-link @ ;

\ What the primitives ask of the system that they run in.
: host-key ( -- char | -1 ) in ;
: host-emit ( char -- ) out ;
: host-bye ( -- ) guest-ended throw ;
: host-fault ( token n -- ) fault ;
: host-memory ( -- addr u ) area @ here over - ;
: host-announce ( addr token -- ) announce ;

private
: assemble-char ( char -- ) dup 10 = if drop line  line-length off  evaluate else line+ then ;

: assembling ( i*x xt -- j*x ) \ Run xt, and assemble what it writes as a new program.
  new-guest  open-word off  last-link off  wants-header off  line-length off
  ['] assemble-char 'out !  get-order n>r  forth-wordlist directives 2 set-order
  catch  clear-assembler  nr> set-order  rethrow
  open-word @ line-length @ or -39 and fail" the source ends inside a definition" ;
