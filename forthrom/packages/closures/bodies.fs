\ As in Gforth, the body of a closure is its captured values.

exportable private
: readable? ( xt -- flag ) dup window-start u< swap $c800 $cc00 within or ;   \ rather than a name token

public
: >body ( xt -- addr ) \ The address of a closure's captured values, or of the data of a word made by CREATE.
  dup readable? if dup @ closure-mark = if dup cell+ @ do-create = if 6 else 4 then + exit then then  >body ;
