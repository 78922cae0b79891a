\ Packages. Their words are in ROM from the start; NEEDS makes them visible and runs their start-up.
\ A package has a header: its data is its number, its setter the start-up xt, and after its name
\ come the name tokens of those that it requires.

private
wordlist constant package-names
variable #packages   base-package #packages !
variable this-package     \ the header of the one being compiled
variable 'load-package    \ ( nt -- ) an export compiles the source instead
4 constant most-required

: package-stamp ( nt -- addr ) data@ stamp ;
: loaded? ( nt -- flag ) package-stamp @ 0<> ;
: required-field ( nt n -- nt offset ) cells over recipe-offset + ;

: in-user-space ( i*x xt -- j*x )
  code-space @ data-space @ 2>r variable-space @ >r
  building? if user-space dup dup spaces! then  catch  r> 2r> rot spaces!  rethrow ;

: to-front ( nt -- ) nameless swap package-stamp ! ;

: load-package ( nt -- )
  dup loaded? if to-front exit then
  most-required 0 do
    dup i required-field h@ ?dup if dup loaded? if drop else recurse then then
  loop
  dup h.setter h@ ?dup if swap >r in-user-space r> then  to-front ;
' load-package 'load-package !

: package-named ( c-addr u -- nt )
  2dup package-names find-in ?dup if nip nip else no-such-package throw-about then ;

public
: needed ( c-addr u -- ) \ NEEDS, with the name as a string.
  package-named 'load-package perform ;
: needs ( "name" -- ) \ Make a package's words the newest, as if its source were included here.
  parse-name dup 0= -16 ?throw needed ;

: packages ( -- ) \ List the packages.
  #packages @ base-package ?do i 1+ package-header @ name>string type space loop ;

private
\ The words below make a package, in the ROM build.

: forget-packages ( -- ) base-package 1+ stamp most-packages base-package - 1- cells erase ;

: package ( "name" -- )
  1 #packages +!  #packages @ most-packages = -8 ?throw
  parse-name package-names header-in  dup this-package !  >r
  r@ #packages @ package-header !  package-kind r@ kind!  #packages @ dup r@ data! current-package !
  r@ most-required required-field nip header-bytes!
  most-required 0 do 0 this-package @ i required-field h! loop
  wordlist dup r@ h.size h! private-wordlist !
  internals forth-wordlist private-wordlist @ 3 set-order
  r> to-front  paged new-page  private ;

: uses ( "name" -- ) \ See another package's public and private words while compiling this one.
  parse-name package-named  dup 'load-package perform
  h.size h@ >r get-order r> swap 1+ >r swap r> set-order  this-package @ to-front ;

: requires ( "name" -- ) \ USES, and have NEEDS load that package first.
  >in @ uses >in !  parse-name package-named
  most-required 0 do
    this-package @ i required-field h@ 0= if this-package @ i required-field h! unloop exit then
  loop nested-too-deep throw ;

: on-load ( xt -- ) this-package @ h.setter h! ;

: leave-package ( addr -- ) \ The start-ups that it ran took the dictionary from addr on.
  forget-packages  base-package current-package !  internals private-wordlist !
  internals forth-wordlist 2 set-order  private  decimal  ['] native-model 'choose-model !
  user-space dup dup spaces!  last-header @ forget-to ;

: end-package ( -- ) user-start leave-package  paged ;
