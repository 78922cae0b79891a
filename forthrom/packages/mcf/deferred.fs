\ Deferred words: the simple kind, and the kind that passes selectors on to its object.

private exportable
\ The data of an OBJECT-DEFER is its object, and then its default object.
: pass-on ( i*x addr selector -- j*x ) swap @ swap send ;
: pass-to ( i*x addr -- j*x ) to-selector pass-on ;
: pass-of ( i*x addr -- j*x ) of-selector pass-on ;
: pass-+to ( i*x addr -- j*x ) +to-selector pass-on ;

: run-default ( i*x addr -- j*x ) cell+ perform ;
: default@ ( addr -- xt ) cell+ @ ;
: default! ( xt addr -- ) dup @ ['] unset-defer = if 2dup ! then  cell+ ! ;

create object-selectors
  to-selector ,  of-selector ,  +to-selector ,  vector-step ,  to-vector ,  of-vector ,
  default-step ,  to-selector default-step + ,  of-selector default-step + ,  0 ,
paged

: object-method ( selector -- xt | 0 )
  case
    to-selector of ['] pass-to endof    of-selector of ['] pass-of endof
    +to-selector of ['] pass-+to endof
    vector-step of ['] perform endof    to-vector of ['] ! endof    of-vector of ['] @ endof
    default-step of ['] run-default endof
    to-selector default-step + of ['] default! endof
    of-selector default-step + of ['] default@ endof
    0 swap
  endcase ;

: deferring ( -- ) ['] perform first-method!  1 latest @ +flags ;

public
: defer ( "name" -- ) \ Define a word that runs the xt that TO gives it. OF gives its cell.
  ['] unset-defer 1 0 3 cells-word  deferring
  ['] ! to-spelling method!  ['] noop of-spelling method! ;

: object-defer ( "name" -- ) \ DEFER, but selectors go on to the word that TO VECTOR has given it.
  ['] unset-defer dup 2 object-selectors dup #selectors 1+ cells-word  deferring
  object-selectors begin dup @ ?dup while 0 over object-method set-method cell+ repeat drop ;

private exportable
: vector-cell ( xt -- addr )
  dup mcf? if dup method@ ['] perform = if
    dup entry entry.data + @  swap per-task? if up @ + then exit
  then then
  [ in-pages? ] [if] deferred-cell [else] 3 + @ [then] ;

public
: defer@ ( xt1 -- xt2 ) \ The xt that a deferred word of any kind runs.
  vector-cell @ ;
: defer! ( xt2 xt1 -- ) \ Make the deferred word xt1, of any kind, run xt2.
  vector-cell ! ;
paged
