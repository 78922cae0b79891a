\ Typed locals. A local's flavour says what it holds, and if its name gives that or its address.

paged private
\ No xt leads to a local's header, so that link is free. A plain local has zeros there.
h.xt-link constant h.flavour
h.xt-link 1+ constant h.offset   \ in the captured values of a closure, or in a home block

0 constant cell-type   1 constant xt-type   2 constant char-type
3 constant double-type   4 constant float-type
$07 constant type-bits
$08 constant by-address   \ its name gives its address
$10 constant blank        \ it starts as zero, and takes nothing from the stacks
$20 constant at-home      \ it is in a home block, and its position holds the block's address

: type@ ( nt -- type ) h.flavour hc@ type-bits and ;
: flavour? ( nt bit -- x ) swap h.flavour hc@ and ;
: +flavour ( bits nt -- ) tuck h.flavour hc@ or swap h.flavour hc! ;
: offset@ ( nt -- u ) h.offset hc@ ;
: local-bytes ( nt -- u ) type@ double-type < if 2 else 4 then ;

\ The float words are looked up when they are used, so that other programs need not load them.
: float-word ( c-addr u -- nt )
  forth-wordlist find-in dup 0= -21 and fail" NEEDS FLOAT must come before the use of floats" ;
: f@, ( -- ) s" f@" float-word name, ;
: f!, ( -- ) s" f!" float-word name, ;

: offset, ( u -- ) ?dup if literal, postpone + then ;

: address, ( nt u -- ) \ Compile the address of byte u of a local.
  over local-position  2 pick at-home flavour?
  if frame@,  swap offset@ + else frame-address, nip then offset, ;

: cell@, ( nt u -- )
  over at-home flavour? if address, postpone @ else swap local-position swap - frame@, then ;
: cell!, ( nt u -- )
  over at-home flavour? if address, postpone ! else swap local-position swap - frame!, then ;

: narrow, ( nt -- ) type@ char-type = if $ff literal, postpone and then ;

: value@, ( nt -- )
  dup type@ float-type = if 0 address, f@, exit then
  dup type@ double-type = if dup 2 cell@, then  0 cell@, ;

: value!, ( nt -- )
  dup type@ float-type = if 0 address, f!, exit then
  dup narrow,  dup 0 cell!,  dup type@ double-type = if 2 cell!, else drop then ;

: add, ( type -- )
  case
    float-type of s" f+" float-word name, endof
    double-type of postpone d+ endof
    postpone +
  endcase ;

: defer-flavoured? ( nt -- flag ) type@ xt-type = ;

\ A character is the low byte of a cell, which on the 6809 is the second.
: operand, ( nt -- ) \ Compile the value or the address, whichever the name stands for.
  dup by-address flavour? if dup type@ char-type = 1 and address, else value@, then ;

: typed-local, ( nt -- ) dup operand,  defer-flavoured? if postpone execute then ;

: postpone-local ( nt -- )
  dup operand,  dup by-address flavour? if drop cell-type else type@ then
  case
    xt-type of postpone compile, endof
    double-type of postpone compile-pair endof
    float-type of s" fliteral" float-word compile-later endof
    postpone literal,
  endcase ;

: typed-setter ( nt request -- )
  dup postpone-it = if drop postpone-local exit then
  over by-address flavour? if drop refuse exit then
  over defer-flavoured? >r
  dup store-later = if drop value!, else
  dup fetch-later = r@ and if drop value@, else
  add-later = r@ 0= and if dup value@, dup type@ add, value!, else
  refuse then then then  rdrop ;

: typed-header ( c-addr u flavour -- )
  -rot local-header  tuck +flavour
  ['] typed-local, over h.compiler h!  ['] typed-setter swap h.setter h! ;

\ The definers are known only inside a declaration, so other packages keep their F: and C: .
wordlist constant definers
definers set-current
cell-type constant w: ( x "name" -- ) \ In a list of locals: a cell, as a bare name is.
char-type constant c: ( char "name" -- ) \ In a list of locals: a character.
double-type constant d: ( d "name" -- ) \ In a list of locals: a double.
float-type constant f: ( "name" -- ) ( F: r -- ) \ In a list of locals: a float.
xt-type constant xt: ( xt "name" -- ) \ In a list of locals: an xt, which its name runs.
cell-type by-address + constant w^ ( x "name" -- ) \ In a list of locals: a cell's address.
char-type by-address + constant c^ ( char "name" -- ) \ In a list of locals: a character's address.
double-type by-address + constant d^ ( d "name" -- ) \ In a list of locals: a double's address.
float-type by-address + constant f^ ( "name" -- ) ( F: r -- ) \ Among locals: a float's address.
private
