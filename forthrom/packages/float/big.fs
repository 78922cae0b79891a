\ One long unsigned number, with which decimal conversion is exact. Its low cell comes first.
\ It lives on the return stack, so that a program that shows no floats has the memory.

private
variable big   variable #big
64 constant /big        \ enough for 5^160, and 32 bits more
116 constant /digits    \ the most that a float has, in groups of four

code with-big ( i*x xt -- j*x )
  /big /digits + negate ,s leas,  big sts,  0 # ldx,  #big stx,
  ' execute call,  /big /digits + ,s leas,  next,
end-code

: big-end ( -- addr ) big @ #big @ cells + ;
: big-top ( -- u ) big-end cell - @ ;
: big-extend ( u -- ) ?dup if big-end !  1 #big +! then ;

: big*+ ( u1 u2 -- ) \ Multiply by u1, and add u2.
  big-end big @ ?do over i @ um* rot 0 d+ swap i ! cell +loop  big-extend drop ;

: big/ ( u -- remainder )
  0 big @ big-end cell - do i @ swap 2 pick um/mod i ! cell negate +loop nip
  big-top 0= #big +! ;

: big-shift ( n -- ) \ Multiply by 65536^n.
  big @ over cells over + #big @ cells move  big @ over cells erase  #big +! ;

: chunk ( n1 base -- n2 u ) \ u is as many of n1 factors as surely fit a cell; n2 are left.
  >r 1 begin over 0> over 6553 u< and while r@ * swap 1- swap repeat rdrop ;

: big-power* ( n base -- ) >r begin dup 0> while r@ chunk 0 big*+ repeat drop rdrop ;
: big-power/ ( n base -- x ) \ x is zero if nothing was lost.
  >r 0 swap begin dup 0> while r@ chunk big/ rot or swap repeat drop rdrop ;
