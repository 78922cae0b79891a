\ Gforth's structures. A type is an alignment and a size, and here every alignment is 1.

public exportable
: struct ( -- align size ) \ Start a structure.
  1 0 ;
: char% ( -- align size ) \ The type of a character.
  1 1 ;
: cell% ( -- align size ) \ The type of a cell.
  1 cell ;
: double% ( -- align size ) \ The type of a double number.
  1 2 cells ;
: float% ( -- align size ) \ The type of a float.
  1 float ;

: %size ( align size -- size ) \ The bytes in a type.
  nip ;
: %alignment ( align size -- align ) \ The alignment of a type.
  drop ;
: %allocate ( align size -- addr ior ) \ ALLOCATE room for a type.
  nip allocate ;
: %alloc ( align size -- addr ) \ %ALLOCATE, but a failure throws.
  %allocate throw ;

paged
: %allot ( align size -- addr ) \ Take room for a type from the dictionary.
  nip here swap allot ;
: field ( align1 offset1 align size "name" -- align1 offset2 ) \ Define a field of a type.
  nip +field ;
: end-struct ( align size "name" -- ) \ End a structure, and name its type.
  2constant ;
