\ Making classes and properties.

private
\ It always takes one byte more, since an export needs sizes that do not depend on addresses.
: even-room ( u -- addr ) here swap 1+ allot  1+ -2 and ;
: record-room ( u -- addr ) begin-code even-room end-table ;   \ constant at run time

: make-class ( nt parent size index addr -- class )
  >r /class class-index permanent r> stamp-object >r
  r@ class.index + !  r@ class.size + !  r@ class.parent + !  r@ class.name + !
  newest-class @ r@ class.older + !  r> dup newest-class ! ;

: property? ( class | property -- flag ) c@ property-index = ;

: has-property? ( class property -- flag )
  swap class.properties + begin @ dup while 2dup cell+ @ = until then nip 0<> ;

: ?operands ( n -- ) depth 1- > -4 ?throw ;

: find-attribute ( c-addr u nt1 -- nt2 | 0 ) \ Among nt1 and the older attributes.
  begin dup while 2 pick 2 pick 2 pick name>string same-name? 0= while h.link h@ repeat then
  nip nip ;

: add-attribute ( size1 nt1 c-addr u -- size2 nt2 )
  2dup 4 pick find-attribute if -32 fail-about" the class already has the attribute" then
  new-header >r  attribute-kind r@ kind!  r@ h.link h!  dup r@ data!  cell+ r> ;

: attributes ( size1 nt1 "names" -- size2 nt2 )
  next-in '(' <> if exit then  1 >in +!
  begin skip-separators next-in ')' <> while
    parse-part dup 0= -16 ?throw  s" mutable" token? next-in bl = and if 2drop else add-attribute then
  repeat
  1 >in +! ;

: next-index ( -- index ) last-index 1+ dup 256 = -8 and fail" there are too many classes" ;

\ The word is made first, so that FORGET takes the class with it. It shows only once it is whole.
: class-word ( "name" -- nt )
  /class 1+ ?room  parse-part make-header  hidden-flag over +flags
  0 do-constant 2 pick code-field,  class-kind over kind! ;

: name-class ( class nt -- ) 2dup data!  2dup h.code h@ 3 + !  nip hidden-flag swap -flags ;

: new-class ( parent "name" -- )
  class-index ?is next-index {: parent index :}
  parent class.size + @ 0= if
    parent name-of unanswered fail-about" the class can have no child"
  then
  class-word {: name :}
  parent class.size + @ parent class.attributes + @ attributes {: size newest :}
  name parent size index /class record-room make-class
  newest over class.attributes + !  name name-class ;

: new-property ( "name" -- )
  next-index class-word {: index name :}
  next-in '(' = if name name>string unanswered fail-about" a property can have no attributes" then
  name 0 0 index /class record-room make-class  property-index over c!  name name-class ;

: or-no-trace ( i*x xt -- j*x ) \ If xt fails, forget what it made.
  level @ -29 ?throw  here last-header @ latest @ {: start header newest :}
  catch dup if header drop-headers  newest latest !  start here - allot then  rethrow ;

: define-class ( parent Class "name" | Property "name" -- )
  1 ?operands  class-index ?is  dup class.index + @ case
    class-index of 2 ?operands drop ['] new-class or-no-trace endof
    property-index of drop ['] new-property or-no-trace endof
    drop name-of unanswered fail-about" new: needs Class or Property"
  endcase ;

[defined] exporting [if]  dialect  synonym new: define-class  [then]
