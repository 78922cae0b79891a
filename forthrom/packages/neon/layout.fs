\ The records. An object is the address of its data, and the cell before it holds its class.
\ An instance variable has no such cell.

private exportable
50 constant class-kind   51 constant object-kind   52 constant selector-kind
53 constant ivar-kind

\ A class starts with the heads of eight threads of methods, which run on into its superclass's.
16 constant class.self       \ its own address, which tells a class from other memory
18 constant class.width      \ the bytes in an indexed element, or 0
20 constant class.length     \ the bytes of named instance variables
22 constant class.super
24 constant class.ivars      \ the newest one; the list runs on into the superclass's
26 constant class.name       \ a name token
28 constant class.vectored
30 constant class.indexed    \ true if the width is not 0
32 constant /class

\ A method starts with the link of its thread.
-1 constant method.arguments \ a byte: how many its stack comment or its braces name
2 constant method.selector   \ a hash: the thread's offset, and a byte that is unique in the thread
4 constant method.name
6 constant method.entry      \ where a send enters the code field
8 constant method.field      \ code that pushes Y on the methods stack
25 constant method.body      \ an ordinary colon definition

\ So does an instance variable.
2 constant ivar.class        \ 0 for BYTES
4 constant ivar.offset
6 constant ivar.elements
8 constant ivar.name

\ An indexed area follows the named data, and starts with the width of an element.
2 constant area.limit
4 constant area.elements

\ Errors at run time.
-32 constant no-method   -12 constant not-object   -11 constant bad-index
variable 'explain   \ ( x1 x2 n -- ) throws n with names, which an exported game does not have
: complain ( x1 x2 n -- ) 'explain @ ?dup if execute else throw then ;

begin-code here paged? end-table constant in-pages?   \ false in an exported game

\ Paged code goes on in the other of two pages.
paged
4 buffer: other-page
: swap-pages ( -- )
  other-page 2@  code-page @ paged-space @ other-page 2!  paged-space ! code-page ! ;
: enter-class-page ( -- ) in-pages? if swap-pages then ;
: leave-class-page ( -- )
  in-pages? if other-page @ 0= if code-page @ next-rom-page window-start other-page 2! then swap-pages then ;
