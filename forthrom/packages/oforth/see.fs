\ SEE for classes and messages.

private
: .name-of ( class | message -- ) name-of type space ;

: .attributes-from ( nt | 0 -- )
  ?dup if dup h.link h@ dup recurse if ." , " then  name>string type then ;

: .method ( method message c-addr u -- )
  2 spaces  3 pick owner .name-of  type space .name-of drop cr ;
: definer ( method -- c-addr u ) virtual-flag flag? if s" virtual:" else s" method:" then ;

: .own-methods ( class message -- class )
  {: class message :}
  message message.methods + @ class own-method ?dup if message over definer .method then
  message message.class-methods + @ class own-method ?dup if message s" classMethod:" .method then
  class ;

: see-class ( class -- )
  dup parent ?dup if .name-of then  dup property? if ." Property" else ." Class" then ."  new: "
  dup name-of type  dup class.attributes + @ ?dup if '(' emit .attributes-from ')' emit then
  ."  \ index " dup class.index + ? cr
  dup class.properties + begin @ ?dup while
    2 spaces over .name-of ." is: " dup cell+ @ .name-of cr
  repeat
  ['] .own-methods each-message drop ;

: .slot ( index mvt -- )
  {: index mvt :}  index 4 .r space  index index>class dup .name-of
  index mvt slot @ polymorphic = if drop ." unresolved" cr exit then
  ." runs the method of "  mvt mvt.message + @ swap instance-method owner name-of type cr ;

: see-mvt ( mvt -- )
  dup #slots 0= if drop ." The MVT is empty." cr exit then
  ." The MVT is at $" dup 4 .hex ':' emit cr
  dup upper-bound 1+ over lower-bound do i over .slot loop drop ;

: see-message ( message -- )
  ." message: " dup .name-of cr
  newest-class @ begin ?dup while over .own-methods class.older + @ repeat  mvt-of see-mvt ;

: see-oforth ( nt -- nt | 0 )
  dup kind@ case
    class-kind of name>object see-class 0 endof
    message-kind of name>object see-message 0 endof
  endcase ;
