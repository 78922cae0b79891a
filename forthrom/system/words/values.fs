\ Values and deferred words. TO and its kin ask the word's setter, an xt ( i*x nt request -- j*x ),
\ so any kind of word can answer them.

private
\ The requests. Each has the next number as its compiling form.
0 constant store-now    1 constant store-later
2 constant fetch-now    3 constant fetch-later
4 constant add-now      5 constant add-later
6 constant postpone-it  \ POSTPONE of a local

: refuse ( nt -- ) name>string -32 throw-about ;
: found ( c-addr u -- nt )
  dup 0= -16 ?throw  2dup find-name ?dup if nip nip else -13 throw-about then ;
: parse-nt ( "name" -- nt ) parse-name found ;

: ask-setter ( i*x nt request -- j*x ) over h.setter h@ ?dup if execute else drop refuse then ;
: setter! ( xt -- ) latest @ h.setter h! ;

: at-data ( i*x nt request xt -- j*x ) \ Apply xt to the word's data, now or later.
  rot data@ swap rot 1 and if swap literal, compile, else execute then ;

: cell-setter ( i*x nt request -- j*x )
  dup 2/ case 0 of ['] ! endof 1 of ['] @ endof ['] +! swap endcase at-data ;

: pair-setter ( i*x nt request -- j*x )
  dup store-later > if drop refuse else ['] 2! at-data then ;

: body-address, ( xt -- ) xt>name data@ literal, ;
: value, ( xt -- ) body-address, postpone @ ;
: defer, ( xt -- ) body-address, postpone perform ;

: deferred-cell ( xt -- addr ) xt>name dup 0= -32 ?throw  dup kind@ defer-kind <> if refuse then data@ ;

runtime
: unset-defer ( -- ) -21 s" a deferred word has not been set" fail ;
paged

public
: value ( x "name" -- ) \ Define a word that gives x, until TO changes it.
  cell do-value value-kind reserving-word !  ['] value, set-optimizer  ['] cell-setter setter! ;

: defer ( "name" -- ) \ Define a word that runs the xt that IS gives it.
  ['] unset-defer cell do-defer defer-kind reserving-word !
  ['] defer, set-optimizer  ['] cell-setter setter!  1 latest @ +flags ;

: defer@ ( xt1 -- xt2 ) \ The xt that a deferred word runs.
  deferred-cell @ ;
: defer! ( xt2 xt1 -- ) \ Make the deferred word xt1 run xt2.
  deferred-cell ! ;

: 2variable ( "name" -- ) \ Define a word that gives the address of two cells.
  2 cells buffer: ;

private
runtime
: (2value) ( addr -- x1 x2 ) @ 2@ ;
paged
: 2constant, ( xt -- ) >body 2@ postpone 2literal ;

public
: 2constant ( x1 x2 "name" -- ) \ Define a word that gives a pair.
  create , ,  ['] 2@ set-does>  ['] 2constant, set-optimizer ;

: 2value ( x1 x2 "name" -- ) \ Define a word that gives a pair, until TO changes it.
  create here 0 ,  2 cells reserve tuck swap !  dup latest @ data!  2!
  ['] (2value) set-does>  ['] pair-setter setter! ;

private
: to, ( "name" -- ) parse-nt store-later ask-setter ;
: +to, ( "name" -- ) parse-nt add-later ask-setter ;
: action-of, ( "name" -- ) parse-nt fetch-later ask-setter ;

public
: to ( i*x "name" -- ) \ Store into a value or a local.
  parse-nt store-now ask-setter ;  ' to, set-compiler
: +to ( n "name" -- ) \ Add to a value or a local.
  parse-nt add-now ask-setter ;  ' +to, set-compiler
: is ( xt "name" -- ) \ Make a deferred word run xt.
  parse-nt store-now ask-setter ;  ' to, set-compiler
: action-of ( "name" -- xt ) \ The xt that a deferred word runs.
  parse-nt fetch-now ask-setter ;  ' action-of, set-compiler
