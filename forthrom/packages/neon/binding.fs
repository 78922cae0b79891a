\ A quotation in a method keeps its object. Its xt is a few bytes on the heap, shaped like a word made by
\ CREATE, that push the object and run the quotation. They are made once for each object and quotation.

private exportable
3 constant bound.action   \ after JSR do-create
5 constant bound.older   7 constant bound.xt   9 constant bound.object
11 constant bound.under   \ the cell under the object on the methods stack
13 constant /bound
variable bound-list

: run-bound ( i*x body -- j*x )
  bound.older -  mp @ >r
  dup bound.under + @ pushm  dup bound.object + @ pushm  bound.xt + perform  r> mp ! ;

: under ( -- length | -1 ) mp @ cell+ @  dup longest-named u>= or ;

also assembler
table pattern  do-create jsr,  end-table
previous

: new-bound ( xt -- bound )
  /bound allocate throw >r
  pattern r@ bound.action move  ['] run-bound r@ bound.action + !
  r@ bound.xt + !  ^base r@ bound.object + !  under r@ bound.under + !
  bound-list @ r@ bound.older + !  r> dup bound-list ! ;

: bound ( xt -- xt' )
  bound-list @ begin dup while
    2dup bound.xt + @ =  over bound.object + @ ^base = and  over bound.under + @ under = and
    if nip exit then  bound.older + @
  repeat drop new-bound ;

: unbind ( i*x xt -- i*x ) \ Free those for which xt ( i*x bound -- i*x flag ) is true.
  bound-list {: xt link :}  begin link @ while
    link @ xt execute if link @ dup bound.older + @ link !  free drop else link @ bound.older + to link then
  repeat ;

public
: dispose ( object -- ) \ Give back an object that HEAP> made.
  cell - dup dup cell - dup @ +  2 pick free throw   \ the heap keeps a block's size before it
  [: bound.object + @ 2 pick 2 pick within ;] unbind 2drop  off ;
