marker without
needs vectors
create xs 1 , 2 , 3 ,   create out 3 cells allot   variable kept
: xs@ xs 6 b@v ;
: shows ( text -- ) s" w.v" 2swap prints ;
: unchanged ( -- ) s" 1 2 3 " shows  vdepth throw ;
: hoard ( -- addr ) 0 begin 16 allocate 0= while tuck ! repeat drop ;
: unhoard ( addr -- ) begin ?dup while dup @ swap free throw repeat ;

: errors
  s" vdrop" s" vector stack underflow" says
  s" vdup" -4 throws  s" wnegatev" -4 throws  s" 1 w+vs" -4 throws  s" out 6 b!v" -4 throws
  s" kept v!" -4 throws  s" kept v@" -9 throws
  xs@ 0 w+vs
  s" vswap" -4 throws  s" vover" -4 throws  s" vrot" -4 throws  s" w+v" -4 throws
  s" muxv" -4 throws  s" 1 vpick" -4 throws  s" -1 vpick" -4 throws
  s" out 4 b!v" s" the vector lengths differ" says
  s" lnegatev" s" the vector's length does not suit the type" says  s" l.v" -24 throws
  s" 0 w/vs" -10 throws  s" 1 b/sv" -10 throws
  xs 4 b@v  s" w+v" -24 throws  s" andv" -24 throws
  vdup  s" muxv" -24 throws  vdrop vdrop
  23 0 do vdup loop  s" vdup" s" vector stack overflow" says  s" xs@" -3 throws
  23 0 do vdrop loop
  s" xs -1 b@v" -59 throws
  unchanged ;

\ With no heap left an operation fails, and works once there is some.
: starved
  xs@ xs@ wnegatev wnegatev out 6 b!v  pad 100 b@v vdup  hoard >r
  [: wnegatev kept v! ;] catch -59 <> throw  vdepth 3 <> throw
  r> unhoard  pad 100 b!v vdrop unchanged ;

\ A loop borrows two places of the float stack, even a full one.
: full-floats
  pad 4 erase pad 4 b@v 2e sf+vs 3e sf*vs  32 0 do i s>f loop  vdup sf*v pad 4 b!v
  0 31 do f>s i <> throw -1 +loop  pad f@ f>s 36 <> throw ;

: values
  xs@ kept v!  kept v@ 1 w+vs kept v!  kept v@ kept v@ w*v s" 4 9 16 " shows
  kept v@ s" 2 3 4 " shows  kept vfree  kept @ throw
  xs@ xs@ 1 w+vs xs@ 2 w+vs vrot s" 1 2 3 " shows  vswap s" 2 3 4 " shows  s" 3 4 5 " shows
  xs@ vdup 5 w*vs vlength 6 <> throw  1 vpick w-v s" 4 8 12 " shows  unchanged ;

: all errors starved full-floats values ;
all  chained-vectors all  6 chain-from all  chained-vectors

\ One loop serves across control flow, and for other vectors, lengths and scalars.
: polynomial ( n -- ) vdup 3 0 do vover w*v dup w+vs loop drop vswap vdrop ;
fused-loops constant before
xs@ 1 polynomial s" 4 23 94 " shows
xs 4 b@v 2 polynomial s" 7 30 " shows
t{ fused-loops before - -> 1 }t

\ Nothing runs for a result that is dropped.
t{ xs@ 3 wlshiftvs vclear fused-loops before - -> 1 }t

\ A change of mode keeps what is pending.
xs@ 1 w+vs simple-vectors s" 2 3 4 " shows

\ It keeps the cache too, and the adaptive mode chains only long vectors.
fused-loops constant so-far
chained-vectors  xs@ 1 polynomial s" 4 23 94 " shows
adaptive-vectors  xs@ wabsv wnegatev wabsv s" 1 2 3 " shows   t{ fused-loops -> so-far }t
pad 100 b@v wabsv wnegatev wabsv  xs@ 1 w+vs s" 2 3 4 " shows  pad 100 b!v   t{ fused-loops -> so-far 1+ }t

\ Squares, and scalars of each size.
: sample xs@ -300 w*vs 77 w+vs vdup w*v 200 w*vs ;
: expected ( n1 -- n2 ) -300 * 77 + dup * 200 * ;
chained-vectors  sample out 6 b!v   t{ out @ out 2 + 2@ -> 1 expected 3 expected 2 expected }t

: lists ( text -- ) s" .trace" output 2swap search nip nip 0= throw ;
s" the trace is empty" lists
xs@ 3 w*vs vdup w+v   s" #2 w+v #1 #1 result" lists  s"  3 temporary" lists  s" 6 12 18 " shows

\ A loop may be compiled in the middle of a definition.
chained-vectors
: six [ xs@ 3 wmaxvs 2 w*vs out 6 b!v out @ ] literal ;   t{ six -> 6 }t

s" xs@ b.v xs@ invertv uw.v xs 4 b@v l.v" s" 0 1 0 2 0 3 65534 65533 65532 65538 " prints

\ NEEDS after a MARKER starts afresh.
xs@ wnegatev without
needs vectors  t{ vdepth fused-loops -> 0 0 }t
