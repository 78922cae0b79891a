\ Making classes, and changing them in a way that a MARKER can undo.

private
variable changes   \ a list, in the dictionary, of an address and what it held

: change ( x addr -- ) in-pages? if here changes @ ,  over , over @ ,  changes ! then  ! ;

: undo-changes ( -- ) \ Forgotten memory can still be read.
  vocabularies prune  begin changes @ forgotten? while changes @ dup cell+ 2@ !  @ changes ! repeat ;

: inherited-slots ( parent | 0 -- u ) dup if #slots then ;

: make-class ( nt wid parent | 0 new-slots -- vmt )
  over inherited-slots + {: nt wid old slots :}
  here slots guard-offset - cell - {: vmt :}
  slots 0 do vmt , loop
  newest-class @ ,  nt ,  wid ,  old ,  slots ,  old dup if vmt.size + @ then ,
  slots 0 do i old inherited-slots < if i old slot @ else ['] unnamed then , loop
  vmt newest-class change  vmt ;

: generations ( vmt -- u ) 0 swap begin ?dup while swap 1+ swap parent repeat ;

: select ( addr -- ) @ context! ;

public
: Objects ( -- ) \ The root class. Like any class, it makes itself CONTEXT, even in a definition.
  root-words context! ; immediate
class-kind latest @ kind!   \ so that an export takes its name token for a name, and not for code

: Class ( n "name" -- ) \ Define a child of the CURRENT class or of Objects, with n more methods.
  depth 1 < -4 ?throw  dup 1000 u> -24 and fail" a class can add from 0 to 1000 methods"
  current @ wid>class ?dup 0= if root @ then {: new-slots old :}
  old generations 40 > nested-too-deep ?throw
  old #slots new-slots + 4 * 32 + ?room
  wordlist create dup ,  ['] select set-does> immediate
  latest @ tuck swap old new-slots make-class  over data!  class-kind over kind!  name-everywhere ;

: VMTof ( -- vmt ) \ The VMT of the CONTEXT class.
  context-class ;
: [VMT] ( -- vmt ) \ VMTof, when it is compiled.
  VMTof literal, ; directive
: SizeOf ( -- addr ) \ The cell that holds the size of the CONTEXT class's objects.
  VMTof vmt.size + ;
: [Size] ( -- addr ) \ SizeOf, when it is compiled.
  SizeOf literal, ; directive
