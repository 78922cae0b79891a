\ Objects that have no name.

private
: in-dictionary ( n class | class -- object ) ?elements 2dup data-size cell+ reserve build ;

: parse-class ( "name" -- class )
  class-open? if
    >in @ parse-name this-class @ class-name same-name? if drop this-class @ exit then  >in !
  then named-class ;

: instance, ( "class" -- ) parse-class literal, postpone in-dictionary ;
: heap>, ( "class" -- ) parse-class literal, postpone on-heap ;

public
: instance ( n | "class" -- object ) \ Make a nameless object in the dictionary; n if it is indexed.
  named-class in-dictionary ;  ' instance, set-compiler
: heap> ( n | "class" -- object ) \ Make an object on the heap; n if it is indexed.
  named-class on-heap ;  ' heap>, set-compiler
