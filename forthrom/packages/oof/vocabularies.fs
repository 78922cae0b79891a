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

: full-order ( -- order ) \ The search order with each class's ancestors, and FORTH above them all.
  long-order order-end !  false
  search-order begin count ?dup while
    dup wid>class ?dup if search-lineage drop nip true swap else search-too then
  repeat drop
  if forth-wordlist search-too then  0 order-end @ c!  long-order ;

: find-in-class ( c-addr u vmt -- nt | 0 )
  long-order order-end !  search-lineage  0 order-end @ c!  long-order find-in-order ;

\ A class's name is in its parent's vocabulary. If no other word has it, it is found from anywhere.
: class-handler ( c-addr u -- nt kind | 0 )
  2>r newest-class @ begin dup while
    dup class-name 2r@ same-name? if rdrop rdrop vmt.name + @ word-token exit then  vmt.older + @
  repeat rdrop rdrop ;

public
search-order 1- constant context ( -- addr ) \ Holds the wordlist that is searched first.
current-wordlist constant current ( -- addr ) \ Holds the wordlist that new words go to.

private
: context-class ( -- vmt )
  context @ wid>class dup 0= -12 and fail" CONTEXT is not a class" ;
: current-class ( -- vmt )
  current @ wid>class dup 0= -12 and fail" CURRENT is not a class: DEFINITIONS is missing" ;
