\ Sharing the user's area, so that the dictionary, the heap and either stack can each have most of it.
\
\ The dictionary grows up and the heap grows down. Each line of source runs on a return stack that
\ starts just below the heap, with a guard page above the dictionary. If the heap has to grow
\ meanwhile, it fences the stack in with a guard and goes on below it; the hole joins the heap when
\ the line ends. The data stack has a home of its own. If it outgrows that, it floats in the gap.

private
variable stack-floor     \ the guard page of a fenced return stack, or 0
variable rp0             \ the top of the return stack in use
variable floating-top    \ the page above a floating data stack's guards, or 0
variable parked-rp       \ while a task runs on stacks of its own: where the main one stopped

1280 constant stack-margin   \ kept above HERE for PAD, a guard page and a little stack
1024 constant fenced-stack
512 constant heap-cushion    \ lent to the heap for each line, so that small requests fence nothing

: page# ( addr -- char ) 8 rshift ;
: page-start ( addr1 -- addr2 ) $ff00 and ;

: frontier ( -- addr ) this-space @ user-space = if code-address else user-space @ then ;
: above-dictionary ( -- addr ) frontier page-start 512 + ;
: low-water ( -- addr ) floating-top @ ?dup 0= if above-dictionary then ;
: return-tip ( -- addr ) parked-rp @ ?dup 0= if rp@ then ;
: high-water ( -- addr ) stack-floor @ if heap-low @ else return-tip then ;
: ceiling ( -- addr ) floating-top @ if sp@ else high-water then ;

: set-guards ( -- )
  parked-rp @ if exit then
  floating-top @ if above-dictionary floating-top @ 256 - else data-stack-floor data-stack-top 256 + then
  page# empty-guard c!  page# data-guard c!
  stack-floor @ ?dup 0= if low-water then page# return-guard c! ;

: lowest-free ( -- link ) heap-low @ link-above ;

: trim-heap ( -- ) \ Give a free block at the heap's low end back to the gap.
  stack-floor @ 0= if exit then
  hold-alarm lowest-free dup @ heap-low @ = if heap-low @ @ heap-low +! off else drop then allow-alarm ;

: move-dp ( addr -- )
  this-space @ user-space <> if here over - /page u> -8 ?throw  dp ! exit then
  dup user-start resident-start within 0= -8 ?throw
  dup here u> if trim-heap  dup stack-margin + ceiling u> -8 ?throw then
  dup dp !  $ff or dp-limit !  set-guards ;

: room-below? ( size addr -- flag ) low-water stack-margin + - 0 max u<= ;

: extend-heap ( size -- block ) dup negate heap-low +!  heap-low @ tuck ! ;

: grow-heap ( size -- block | 0 )
  stack-floor @ 0= if
    return-tip fenced-stack - page-start 256 -
    2dup room-below? 0= if 2drop 0 exit then
    dup stack-floor !  heap-low !  set-guards
  then
  trim-heap  dup heap-low @ room-below? if extend-heap else drop 0 then ;

: move-data-stack ( sp top -- sp' ) \ Compiled code keeps a few cells below the pointer too.
  over sp0 @ swap - 2dup - >r  swap sp0 !  64 + swap 64 - r@ 64 - rot move  r> ;

\ A stack has met its guard. Split what is left of the gap between the two, if that is worth while.
: make-room ( sp -- sp' | 0 )
  parked-rp @  floating-top @ 0= rp@ page# return-guard c@ = and or if drop 0 exit then
  sp0 @ over - above-dictionary +  high-water over - 1024 -
  dup 512 < if drop 2drop 0 exit then
  2/ + 512 + page-start  dup 256 + floating-top !  16 - move-data-stack  set-guards ;

: data-stack-home ( -- )
  floating-top @ 0= depth 256 > or if exit then
  hold-alarm  floating-top off  0 data-guard c!  0 empty-guard c!
  sp@ data-stack-top move-data-stack sp!  set-guards  allow-alarm ;

: open-stack ( -- top )
  hold-alarm  trim-heap
  2048 heap-low @ room-below? if heap-cushion extend-heap release then
  heap-low @ allow-alarm ;

: on-open-stack ( i*x xt -- j*x n ) stack-floor off set-guards catch  0 return-guard c! ;

: close-stack ( top floor -- )
  hold-alarm  swap stack-floor @ ?dup if tuck - over ! release else drop then
  stack-floor !  trim-heap set-guards allow-alarm ;

: with-free-stack ( i*x xt -- j*x ) \ Run xt with the whole gap for its return stack.
  stack-floor @ 0= parked-rp @ or if execute exit then
  rp0 @ stack-floor @ 2>r  ['] on-open-stack open-stack dup rp0 ! call-on-stack
  rp0 @ r> close-stack  r> rp0 !  rethrow  data-stack-home ;

: empty-layout ( -- )
  base-stack-floor stack-floor !  base-stack-top rp0 !  floating-top off  parked-rp off
  resident-start dup heap-low ! heap-high !  free-blocks off
  ['] move-dp 'past-limit !  ['] grow-heap 'grow-heap !  ['] make-room 'make-room ! ;

: take-page ( -- page ) \ A spare page of RAM, taken from the end of the room for headers.
  spare-floor @ $100 -  next-header @ over first-rom-nt within    \ the build's headers are in ROM
  -8 and s" the cartridge has no spare page left" fail
  dup spare-floor !  page# nt>page + $ff and ;

public
: unused ( -- u ) \ The bytes that the dictionary can still take.
  trim-heap  ceiling stack-margin - 64 - frontier - 0 max ;

: pad ( -- c-addr ) \ A scratch area of 200 bytes, which moves with HERE.
  frontier 32 + ;
