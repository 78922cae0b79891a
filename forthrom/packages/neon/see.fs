\ SEE for classes, objects and selectors.

private
: .class ( class -- ) class-name type ;

: .ivar ( ivar -- )
  >r  2 spaces  r@ ivar.class class@ ?dup if
    dup class.width class@ if r@ ivar.elements class@ . then  .class space
  else ." bytes " then
  r@ ivar.name class@ .word  ."  \ at " r> ivar.offset class@ . cr ;

: .ivars ( ivar | 0 -- ) ?dup if dup 0 class@ recurse .ivar then ;

\ Its own methods are those at the head of each thread, before the superclass's.
: .methods ( class -- )
  dup class.super class@ {: class parent :}
  class.self 0 do
    class i class@ begin dup parent dup if i class@ then <> while
      dup method-name see-name  0 class@
    repeat drop
  2 +loop ;

: see-class ( class -- )
  ." :class " dup .class  dup class.super class@ ?dup if ."  <super " .class then
  dup class.width class@ ?dup if space . ." <indexed" then
  dup class.vectored class@ if ."  vectored" then cr
  dup class.ivars class@ .ivars  .methods  ." ;class" cr ;

: see-object ( nt -- )
  dup data@ tuck cell - @ .class space .word  ."  \ data at $" 4 .hex cr ;

: see-neon ( nt -- nt | 0 )
  dup kind@ case
    class-kind of data@ see-class 0 endof
    object-kind of see-object 0 endof
    selector-kind of ." selector " dup .word ."  \ hash $" data@ 4 .hex cr 0 endof
  endcase ;
