\ Defining a class. While it is open it is on the methods stack, so that a THROW closes it too,
\ and its name is hidden.

private
variable this-class
variable class-start    \ HERE before it
variable class-header   \ the last header when it began
variable length-used    \ has code been compiled that depends on its length?
variable root-class     \ the superclass if none is named

: class-open? ( -- flag ) this-class @ dup if ^base = then ;
: this@ ( offset -- x ) this-class @ swap class@ ;
: this! ( x offset -- ) this-class @ + code! ;

: ?in-class ( c-addr u -- )
  class-open? if 2drop else -22 fail-about" only between :CLASS and ;CLASS" then ;

: class-error ( c-addr u -- ) 2>r this-class @ class-name -22 2r> fail-about ;

: discard-class ( -- ) \ Leave no trace of one that failed.
  0 class.self this!  class.name this@  this-class off
  dup unload-newer  h.previous h@ dup latest !  class-start @ swap forget-to ;

: inherit ( class -- )
  class.name this@  /class 0 do over i class@ i this! 2 +loop
  class.name this!  class.super this!  this-class @ class.self this! ;

: named-class ( "name" -- class )
  parse-nt dup class-kind is-a? 0= if name>string not-object fail-about" not a class" then  data@ ;

: grow-class ( u -- offset )
  length-used @ if s" a method has already used the length of the class" class-error then
  class.length this@ tuck + dup 0< -8 ?throw  class.length this! ;

: add-ivar ( elements class u "name" -- )
  next-name members header-in >r  this-class @ r@ h.size h!  grow-class
  begin-code  here ivar-kind r@ describe
  here class.ivars this@ ,  class.ivars this!  swap , , , r> ,  end-table ;

: find-ivar ( c-addr u -- ivar | 0 )
  2>r class.ivars this@ begin dup while
    dup ivar.name class@ name>string 2r@ same-name? 0=
  while 0 class@ repeat then  rdrop rdrop ;

: ?elements ( n class | class -- n class )
  dup class.width class@ 0<> depth 3 < and if
    class-name -4 fail-about" an indexed class needs the number of elements"
  then elements ;

: add-object ( elements class "name" -- )
  2dup data-size cell+ do-constant object-kind reserving-word build
  dup latestxt 3 + !  latest @ data!  ['] body-address, set-optimizer ;

: instantiate ( n nt | nt "name" -- )
  data@ ?elements  class-open? if 2dup data-size add-ivar else add-object then ;

: new-class ( nt -- class )
  begin-code  here swap  /class 0 do dup i class.name = and , 2 +loop  drop  end-table ;

public
: :class ( "name" -- ) \ Start a class, whose name will make objects and instance variables.
  class-open? if s" ;CLASS is missing" class-error then
  note-undo  here class-start !  length-used off
  named >r  hidden-flag r@ +flags  r@ ['] instantiate stub
  r@ new-class  dup class-kind r> describe  dup this-class !  dup class.self this!  pushm
  root-class @ ?dup if inherit then  last-header @ class-header ! ;

: <super ( "name" -- ) \ Name the superclass, which is otherwise Object.
  s" <super" ?in-class
  last-header @ class-header @ <> if s" <SUPER must come first" class-error then
  class.width this@ class.vectored this@  named-class inherit
  if true class.vectored this! then  ?dup if class.width this!  true class.indexed this! then ;

: <indexed ( u -- ) \ Give the class an indexed area, whose elements are u bytes wide.
  s" <indexed" ?in-class  depth 1 < -4 ?throw  dup 0< -24 ?throw
  dup class.width this!  0<> class.indexed this! ;

: vectored ( -- ) \ Make the class pass each message that it lacks to the objects that it holds.
  s" vectored" ?in-class  true class.vectored this! ;

: bytes ( u "name" -- ) \ Give the class an instance variable of u plain bytes.
  s" bytes" ?in-class  depth 1 < -4 ?throw  dup 0< -24 ?throw  0 0 rot add-ivar ;

private
: close-class ( -- )
  s" ;class" ?in-class
  class.indexed this@ class.length this@ longest-named u>= and
  if s" an indexed class must have under 4096 bytes of named data" class-error then
  class.vectored this@ class.width this@ 1 = and
  if s" a vector's elements must hold a cell" class-error then
  hidden-flag class.name this@ -flags  class.name this@ latest !  dropm  this-class off ;

: method-left-open ( -- )
  class-open? if s" ;M is missing" class-error then  postpone close-class ;

public
: ;class ( -- ) \ End a class.
  close-class ;  ' method-left-open set-compiler
