\ Defining words. A data word's code is a JSR to one of the kernel's routines and one cell.

private
: code-field, ( x routine nt -- ) word-piece new-piece  here over code-at  5 swap h.size h!  jsr, , ;

: fixed-word ( x kind nt -- ) \ In ROM the header is all that a constant needs.
  tuck kind!  2dup data!
  building? if nip do-far-constant over h.code h!  1 swap h.page hc!
  else do-constant swap code-field, then ;

\ Fail before the header is made, rather than after.
: ?room ( u -- ) 5 + dup 0< -8 ?throw  'new-piece @ if drop else dup allot negate allot then ;

\ A word whose code gives a routine the address of u writable bytes, which start as zeros.
: reserving-word ( u routine kind "name" -- addr )
  2 pick ?room  named tuck kind! >r  0 swap r@ code-field,  here 2 - swap
  dup reserve dup rot 0 fill  tuck swap !  dup r> data! ;

\ Old programs store into a constant's >BODY. That does not change it here, but must harm nothing.
: constant-body ( x -- ) ,  7 latest @ h.size h! ;

: created, ( xt -- ) dup 5 + literal,  3 + @ compile, ;

: create-word ( nt -- )
  created-kind over kind!  ['] noop do-create 2 pick code-field,
  here swap data!  ['] created, set-optimizer ;

public
: constant ( x "name" -- ) \ Define a word that gives x.
  dup constant-kind named fixed-word  building? if drop else constant-body then ;

: buffer: ( u "name" -- ) \ Define a word that gives the address of u bytes.
  building? if dup reserve dup rot 0 fill  variable-kind named fixed-word
  else do-constant variable-kind reserving-word drop then ;

: variable ( "name" -- ) \ Define a word that gives the address of a cell, at first zero.
  2 buffer: ;

: create ( "name" -- ) \ Define a word that gives the address of the data that follows.
  named create-word ;

: >body ( xt -- addr ) \ The address of the data of a word made by CREATE.
  5 + ;

: set-does> ( xt -- ) \ The latest CREATE word will run xt with the address of its data.
  latest @ kind@ created-kind <> -31 ?throw
  dup xt>name ?dup if flags@ reach-bits and latest @ +flags then
  latestxt 3 + !  latest @ special? 0= if ['] created, set-optimizer then ;

private
\ Constant data among the code. In a page, only code in the same page can read it.
: table ( "name" -- ) begin-code here constant ;
: end-table ( -- ) end-code ;

: does-closer ( xt -- ) literal, ['] set-does> compile, ;

public
: does> ( -- addr ) \ The rest of this definition is what the latest CREATE word will do.
  level @ 0= open-structures @ or -22 ?throw
  state @  ['] does-closer open-quotation  state !  -1 outer-state !
  in-does on  visible-locals off ; directive
