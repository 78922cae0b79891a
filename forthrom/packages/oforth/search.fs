\ Finding a method: in a class, then in its properties, and then likewise in its parent.

private exportable
: own-method ( methods owner -- method | 0 )
  swap begin dup while 2dup method.owner + @ <> while @ repeat then nip ;

: property-method ( methods class -- method | 0 )
  class.properties + begin @ dup while
    2dup cell+ @ own-method ?dup if nip nip exit then
  repeat nip ;

: find-method ( methods class -- method | 0 )
  begin dup while
    2dup own-method ?dup if nip nip exit then
    2dup property-method ?dup if nip nip exit then
  parent repeat nip ;

: instance-method ( message class -- method | 0 ) swap message.methods + @ swap find-method ;

: class-method ( message class -- method | 0 ) \ Failing that, a class is an instance of Class.
  over message.class-methods + @ swap find-method
  ?dup if nip else class-index built-in-class instance-method then ;

: method-for ( message receiver -- method | 0 )
  dup index-of ?dup if nip index>class instance-method else class-method then ;
