\ A class is also a vocabulary, whose search goes on through its ancestors.

private
variable newest-class
variable root
wordlist constant root-words

: parent ( vmt1 -- vmt2 | 0 ) vmt.parent + @ ;
: class-words ( vmt -- wid ) vmt.wordlist + @ ;
: class-name ( vmt -- c-addr u ) vmt.name + @ name>string ;
: #slots ( vmt -- u ) vmt.slots + @ ;

: wid>class ( wid -- vmt | 0 )
  dup forth-wordlist = if drop 0 exit then
  newest-class @ begin dup while 2dup class-words <> while vmt.older + @ repeat then nip ;

: descends? ( vmt ancestor -- flag ) \ A class descends from itself too.
  swap begin dup while 2dup <> while parent repeat then = ;

64 constant longest-order
longest-order 1+ buffer: long-order   variable order-end

: search-too ( wid -- )
  order-end @ long-order longest-order + = if drop else order-end @ c!  1 order-end +! then ;

: search-lineage ( vmt -- ) begin dup class-words search-too parent ?dup 0= until ;

\ A class's name is in its parent's vocabulary, and here too, so that it is found from anywhere.
wordlist constant class-names

variable vocabularies   \ a list, in the dictionary, of a wordlist and the one that it was defined in

: parent-words ( wid1 -- wid2 | 0 )
  dup wid>class ?dup if nip parent ?dup if class-words else forth-wordlist then exit then
  vocabularies begin @ dup while 2dup cell+ @ = until  2 cells + @ then nip ;

: full-order ( -- order ) \ The search order with the ancestors of each, and FORTH above them all.
  long-order order-end !  false
  search-order begin count ?dup while
    dup search-too  begin parent-words dup forth-wordlist > while dup search-too repeat  rot or swap
  repeat drop
  if forth-wordlist search-too then  class-names search-too  0 order-end @ c!  long-order ;

: find-in-class ( c-addr u vmt -- nt | 0 )
  long-order order-end !  search-lineage  0 order-end @ c!  long-order find-in-order ;

: name-everywhere ( nt -- )
  get-current latest @ 2>r  class-names set-current  dup name>string another-name  2r> latest ! set-current ;

public
search-order 1- constant context ( -- addr ) \ Holds the wordlist that is searched first.
current-wordlist constant current ( -- addr ) \ Holds the wordlist that new words go to.

private
: context-class ( -- vmt )
  context @ wid>class dup 0= -12 and fail" CONTEXT is not a class" ;
: current-class ( -- vmt )
  current @ wid>class dup 0= -12 and fail" CURRENT is not a class: DEFINITIONS is missing" ;

public
: vocabulary ( "name" -- ) \ Define a vocabulary whose search goes on through the CURRENT one, and its ancestors.
  vocabulary  here vocabularies @ ,  latest @ data@ ,  current @ ,  vocabularies ! ;
private
