\ SEE for classes and objects.

private
: .slot ( index vmt -- )
  over 4 .r 2 spaces  2dup slot-name ?dup 0= if 2drop ." (spare)" cr exit then
  .word ." : "  slot @ dup bodiless? if drop ." no body" else .xt then cr ;

: see-class ( vmt -- )
  ." class " dup class-name type  dup parent ?dup if ."  \ a child of " class-name type then cr
  ." objects have " dup vmt.size + ? ." bytes; the VMT is at $" dup 4 .hex cr
  dup #slots 0 do i over .slot loop drop ;

: see-method ( nt -- ) \ With the body that the CONTEXT class has for it.
  ." method " dup .word ."  \ slot " data@ dup . cr
  context @ wid>class dup if 2dup #slots < and then
  ?dup if slot @ dup bodiless? if drop else xt>name see-name then else drop then ;

: see-oof ( nt -- nt | 0 )
  dup name>xt ['] Objects = if drop root @ see-class 0 exit then
  dup kind@ case
    class-kind of data@ see-class 0 endof
    method-kind of see-method 0 endof
    field-kind of dup data@ . ." Field " .word cr 0 endof
    object-kind of dup data@ cell - @ class-name type ."  Obj " .word cr 0 endof
  endcase ;
