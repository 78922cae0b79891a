\ Fields, and making objects.

private exportable
: field-action ( body -- addr ) @ ^ ;
: object-bytes ( vmt -- u ) vmt.size + @ cell+ ;

public
: Construct ( i*x addr vmt -- object ) \ Make an object in memory at addr, and Init it.
  2dup object-bytes erase  over !  cell+ dup >r { Init } r> ;

private
: on-heap ( i*x vmt -- object )
  dup object-bytes allocate throw  dup >r swap ['] Construct catch
  ?dup if r> free drop rethrow then rdrop ;

public
: Dispose ( object -- ) \ Give back an object that New made.
  cell - dup free throw  off ;

private paged
: field, ( xt -- ) postpone op postpone @  >body @ literal, postpone + ;
: new, ( -- ) VMTof literal, postpone on-heap ;

public
: Field ( offset "name" -- offset' ) \ Define a word that gives an address in the active object.
  depth 1 < -4 ?throw  create dup ,  ['] field-action set-does>  ['] field, set-optimizer
  dup latest @ data!  field-kind latest @ kind!  cell+ ;
: Fields ( -- offset ) \ The first offset that the CONTEXT class does not use.
  SizeOf @ ;
: End-Fields ( offset -- ) \ Make that the size of the CONTEXT class.
  depth 1 < -4 ?throw  SizeOf change ;

: New ( i*x -- object ) \ Make an object of the CONTEXT class on the heap, and Init it.
  VMTof on-heap ;  ' new, set-compiler

: Obj ( i*x "name" -- ) \ Define an object of the CONTEXT class, and Init it.
  here latest @ last-header @ VMTof {: start before header vmt :}
  vmt object-bytes do-constant object-kind reserving-word  ['] body-address, set-optimizer
  dup cell+ dup latestxt 3 + !  latest @ data!
  vmt ['] Construct catch ?dup if before latest !  start header forget-to  rethrow then drop ;
