\ Words for writing words that compile and define.

paged public
: recursive ( -- ) \ Let the open definition call itself by name.
  no-inlining  hidden-flag latest @ -flags ; directive

: ]] ( "words [[" -- ) \ POSTPONE each word, number and local up to [[ .
  begin next-word s" [[" token? 0= while recognize 2 cells + perform repeat 2drop ; directive

: [[ ( -- ) \ End ]] .
  -22 fail" [[ has no ]] before it" ; directive

private
: cells, ( x1 ... xn n -- ) \ Compile n cells as numbers, the deepest first.
  ?dup if swap >r 1- recurse r> literal, then ;

: float>bits ( F: r -- ) ( -- x1 x2 ) 4 transient dup s" f!" float-word name>xt execute 2@ ;
: bits>float ( x1 x2 -- ) ( F: -- r ) 4 transient dup >r 2! r> s" f@" float-word name>xt execute ;

: floats, ( n -- ) ( F: r1 ... rn -- )
  ?dup if float>bits 2>r  1- recurse  2r> bits>float s" fliteral" float-word compile-name then ;

\ The new word is a colon definition, so the optimiser knows that its values are constants.
: const-word ( x1 ... xn n m xt "name" -- ) ( F: r1 ... rm -- )
  >r  2dup or 0< -24 ?throw  over depth 3 - > -4 ?throw
  >r >r : r> cells, r> floats, r> compile,  postpone ; ;

: const-closer ( xt -- ) literal, postpone const-word ;

public
: const-does> ( x1 ... xn n m "name" -- ) \ Define a word that gives n cells and m floats.
  postpone does>  ['] const-closer closer ! ; directive
