\ What Gforth gets from the system around it. A console has no command line and no environment.

public exportable
variable seed ( -- addr ) \ The state of RND.
: rnd ( -- u ) \ A pseudo-random cell. The numbers are not those of Gforth.
  seed @ 25173 * 13849 +  dup seed !  dup 8 rshift xor ;
: random ( u1 -- u2 ) \ A pseudo-random number from 0 to just below u1.
  rnd um* nip ;

variable argc ( -- addr ) \ Holds 1: there are no arguments but the program's name.
1 argc !
: arg ( n -- c-addr u ) \ Argument n, which is empty.
  drop 0 0 ;
: next-arg ( -- c-addr u ) \ The next argument, which is empty.
  0 0 ;
: getenv ( c-addr1 u1 -- c-addr2 u2 ) \ The value of an environment variable, which is empty.
  2drop 0 0 ;

paged
: slurp-file ( c-addr1 u1 -- c-addr2 u2 ) \ The whole of a file, on the heap.
  r/o open-file throw {: file :}  file file-size throw 0<> or  dup allocate
  ?dup if file close-file drop throw then  tuck swap file read-file  file close-file drop  throw ;
: emit-file ( char fileid -- ior ) \ Write a character to a file.
  swap 1 transient tuck c! 1 rot write-file ;

private
: loading ( i*x xt "name" -- j*x ) \ The words of Gforth's random.fs are here already.
  parse-name s" random.fs" token? if
    2dup ['] file-source catch if 2drop 2drop drop exit then drop
  then rot execute ;

public
: include ( i*x "name" -- j*x ) \ INCLUDE, but random.fs need not exist.
  ['] included loading ;
: require ( i*x "name" -- j*x ) \ REQUIRE, but random.fs need not exist.
  ['] required loading ;
