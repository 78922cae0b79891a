\ Descriptors, and the pool that they come from.

exportable private
0 constant s.buffer   \ in a free descriptor, the next free one
2 constant s.size     \ of the buffer; the top bit marks a permanent string
4 constant s.start
6 constant s.length
8 constant /descriptor
$8000 constant permanent-bit

variable free-descriptors

: size@ ( s$ -- u ) s.size + @ permanent-bit invert and ;
: start@ ( s$ -- u ) s.start + @ ;
: length@ ( s$ -- u ) s.length + @ ;
: permanent? ( s$ -- flag ) s.size + @ 0< ;

\ A spoiled descriptor is empty, with no room. It counts as permanent, so it is recycled only once.
: recycle ( s$ -- )
  permanent-bit over s.size + !  0 over s.start + !  0 over s.length + !
  free-descriptors @ over s.buffer + !  free-descriptors ! ;

: pool-empty ( -- ) -59 fail" no string descriptor is free; $INITIALIZE adds more" ;

: take-descriptor ( -- s$ )
  free-descriptors @ dup 0= if pool-empty then  dup s.buffer + @ free-descriptors ! ;

public
-1 constant permanent ( -- flag ) \ For $MAKE: the descriptor is never recycled.
0 constant temporary ( -- flag ) \ For $MAKE: the word that consumes the string recycles it.

: $make ( c-addr length size flag -- s$ ) \ A string at the start of a buffer of size bytes.
  >r  2dup u> over 0< or if -11 fail" a string must fit its buffer of at most 32767 bytes" then
  r> if permanent-bit or then  take-descriptor >r
  r@ s.size + !  r@ s.length + !  r@ s.buffer + !  0 r@ s.start + !  r> ;

: $drop ( s$ -- ) \ Discard a string, and recycle its descriptor unless it is permanent.
  dup permanent? if drop else recycle then ;

: $dup ( s$ -- s$ r$ ) \ A new temporary descriptor for the same characters.
  take-descriptor  2dup /descriptor move  over size@ over s.size + ! ;

paged
private
\ A list of what $INITIALIZE has made, by which a debugger finds the descriptors in use.
variable pools
2 constant pool.start   4 constant pool.end   6 constant /pool

: note-pool ( end start -- )
  /pool reserve >r  r@ pool.start + !  r@ pool.end + !  pools @ r@ !  r> pools ! ;

public
: $initialize ( n -- ) \ Add n descriptors to the pool.
  dup 0< -24 ?throw  dup 4096 < 0= -8 ?throw
  /descriptor * dup reserve swap bounds  2dup note-pool  ?do i recycle /descriptor +loop ;

private
: prune-pool ( -- ) free-descriptors prune  pools prune ;
: empty-pool ( -- ) free-descriptors off  pools off  ['] prune-pool on-forget prepend ;
