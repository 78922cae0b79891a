\ Opening and closing. A fileid is the address of a block on the heap.

private
variable open-files   \ the newest

0 field: file.older  field: file.access  field: file.source  2 cells +field file.position
field: file.length  0 +field file.text
constant /file

1 constant may-read   2 constant may-write

: file-link ( fileid -- link | 0 ) \ What points at it, if it is open.
  open-files begin dup @ while 2dup @ = if nip exit then @ file.older repeat 2drop 0 ;

: allows? ( fileid access -- flag )
  over file-link if swap file.access @ over and = else 2drop false then ;

: file-name ( fileid -- c-addr u source )
  dup file.text  over file.length @  rot file.source @ ;

: new-file ( c-addr u fam -- fileid ior )
  over /file + allocate ?dup if >r 2drop 2drop 0 r> exit then >r
  r@ file.access !  dup r@ file.length !  r@ file.text swap move
  naming-source r@ file.source !  0 0 r@ file.position 2!
  open-files @ r@ file.older !  r@ open-files !  r> 0 ;

: open-by ( c-addr u fam operation -- fileid ior )
  2over rot ask-by-name nip nip  ?dup if >r drop 2drop 0 r> else new-file then ;

public
may-read constant r/o ( -- fam ) \ The file access method for reading only.
may-write constant w/o ( -- fam ) \ The file access method for writing only.
may-read may-write or constant r/w ( -- fam ) \ The file access method for reading and writing.
: bin ( fam1 -- fam2 ) \ The method for a file that is not text, which is the same.
  ;

: open-file ( c-addr u fam -- fileid ior ) \ Open a file, at its start.
  dup may-write and if open-to-write else open-to-read then open-by ;
: create-file ( c-addr u fam -- fileid ior ) \ Make an empty file, in place of any old one, and open it.
  to-create open-by ;
: close-file ( fileid -- ior ) \ Close a file.
  dup file-link ?dup if over file.older @ swap !  free else drop io-error then ;

: delete-file ( c-addr u -- ior ) \ Delete the file of this name.
  to-delete ask-by-name nip nip ;
: rename-file ( c-addr1 u1 c-addr2 u2 -- ior ) \ Give the file of the first name the second.
  2swap naming-source 0 0 0 to-rename begin-request  send-record  plain-reply nip nip ;
: file-status ( c-addr u -- fam ior ) \ Is there such a file? R/W if it may be changed, or else R/O.
  to-ask-status ask-by-name nip ;
