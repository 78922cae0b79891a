\ What the optimiser must keep, and what it must achieve.
internals forth-wordlist 2 set-order
: bytes ( "name" -- u ) parse-name find-name h.size h@ ;

\ Words that touch the return stack.
: bail r> drop ;
: via-call 1 bail 2 ;            : a via-call 3 ;       t{ a -> 1 3 }t
: last-call 1 bail ;             : b last-call 3 ;      t{ b -> 1 3 }t
: via-xt 1 ['] bail execute 2 ;  : c via-xt 3 ;         t{ c -> 1 3 }t
defer later  ' bail is later
: via-defer 1 later 2 ;          : d via-defer 3 ;      t{ d -> 1 3 }t
: bail2 r> r> 2drop ;  : mid bail2 9 ;  : top 1 mid ;  : e top 3 ;   t{ e -> 1 3 }t
: call >r ;  : f 1 ['] 1+ call 5 ;                      t{ f -> 2 5 }t
: swap-turns r> r> swap >r >r ;  : co 1 swap-turns 3 ;  : g co 2 swap-turns 4 ;  t{ g -> 1 2 3 4 }t

\ Values, deferred words and variables are read when the word runs.
1 value v  : read-v v ;  : twice read-v 2 to v read-v ;  t{ twice -> 1 2 }t
variable x  : old-and-new x @ 7 x ! x @ ;  3 x !         t{ old-and-new -> 3 7 }t
: run-later later ;  ' 1+ is later                       t{ 1 run-later -> 2 }t
t{ 5 +to v v action-of later -> 7 ' 1+ }t
1 2 2value pair  : set-pair to pair ;                    t{ 3 4 set-pair pair -> 3 4 }t

\ Folding, inlining and tail calls.
: folded 3 4 + 5 * 2 / negate ;   t{ folded bytes folded -> -17 6 }t
: field 6 + ;  : fields field field @ ;   t{ bytes fields -> 5 }t
: countdown dup if 1- recurse then ;      t{ 30000 countdown -> 0 }t
inlining off  : called field ;  inlining on   t{ 1 called bytes called -> 7 4 }t

\ Inlining never grows without bound.
: n0 ; : n1 n0 n0 ; : n2 n1 n1 ; : n3 1+ 1- n2 ; : n4 n3 n3 ; : n5 n4 n4 ; : n6 n5 n5 ; : n7 n6 n6 ;
: n8 n7 n7 ; : n9 n8 n8 ;   t{ 4 n9 -> 4 }t

\ Long branches, and more branches than the compiler's table holds.
: many 0 ?do postpone dup postpone if postpone 1- postpone then loop ; immediate
: long dup 0> if [ 60 ] many then ;   t{ 100 long 5 long -3 long -> 40 0 -3 }t

\ Quotations, DOES> and the hooks.
: outer 1 [: 2 [: 3 ;] execute ;] execute 4 ;   t{ outer [: 5 ;] execute -> 1 2 3 4 5 }t
: maker {: n :} create n , does> {: addr :} addr @ 1+ ;  8 maker nine  : use nine ;   t{ nine use -> 9 9 }t
: both 1 ;  [: 2 postpone literal ;] set-compiler  : compiled both ;   t{ both compiled -> 1 2 }t
: slow 1 ;  [: drop 2 postpone literal ;] set-optimizer  : fast [ ' slow compile, ] ;  t{ slow fast -> 1 2 }t
: five postpone 5 ; immediate  : use-five five ;   t{ use-five -> 5 }t

\ Locals under loops and the return stack, and inside a branch.
: scaled {: k | sum :} 4 0 do i k * +to sum 9 >r sum to sum r> drop loop sum ;   t{ 3 scaled -> 18 }t
: scoped {: p :} p if 5 {: q :} q p + else 0 then p ;   t{ 2 scoped 0 scoped -> 7 2 0 0 }t
: looped 0 3 0 do i {: n :} n i + + loop ;   t{ looped -> 6 }t
: early 9 0 do 9 0 do i j + 3 = if i unloop i unloop exit then loop loop ;   t{ early -> 3 0 }t

\ A handler adds a kind of token, until a marker takes it away.
marker undo
:noname ( c-addr u -- x kind | 0 ) 2 = over c@ '^' = and if 1+ c@ 31 and cell-token else drop 0 then ;
add-handler
: bell ^G ;   t{ ^A bell -> 1 7 }t
undo   s" ^A" -13 throws

\ Words with branches, loops and locals are inlined, and keep their meaning.
: sign-of dup 0< if drop -1 exit then 0<> 1 and ;
: sum-to {: n :} 0 n 0 ?do i + loop ;
: inlined {: k :} 4 -1 do 9 >r i sign-of i 1+ sum-to k + r> drop loop ;
t{ 10 inlined -> -1 10 0 10 1 11 1 13 1 16 }t
: calls? ( "name" -- flag ) parse-name find-name dup h.code h@ swap h.size h@ s\" \xbd" search nip nip ;
t{ calls? sum-to -> false }t

\ An optimiser that leaves the word is not run again in a caller.
: bail-out ;  [: drop postpone exit ;] set-optimizer
: early-out 1 bail-out 2 ;  : goes-on early-out 3 ;   t{ goes-on -> 1 3 }t

\ Machine code in the middle of a loop, with and without FLUSH-CODE.
: incb, flush-code $5c c, ; immediate   : bare-incb, $5c c, ; immediate
: stepped {: n :} 0 n 0 do i 1 and if incb, else 2 + bare-incb, then loop n ;   t{ 4 stepped -> 8 4 }t

\ Code after an EXIT stays, if its address has been taken.
variable spot   : hidden-tail 1 exit [ here spot ! ] 2 ;   t{ hidden-tail spot @ execute -> 1 2 }t

\ A long string, and more locals than the model has room for.
create long-text 600 allot  long-text 600 'x' fill
: quotes [ long-text 600 ] sliteral ;   t{ quotes long-text 600 compare -> 0 }t
: dozen {: a b c d e f g h m n o p :} 3 0 do a p + to a  b i + to b loop a b p ;
t{ 1 2 3 4 5 6 7 8 9 10 11 12 dozen -> 37 5 12 }t

\ Every dividend, by constants and by variables.
variable divisor
: exact? ( xt n -- flag )
  divisor !  -1 0 do i over execute i s>d divisor @ fm/mod d= 0= if drop false unloop exit then 7 +loop drop true ;
: by3 3 /mod ;  : by7 7 /mod ;  : by1000 1000 /mod ;  : by-divisor divisor @ /mod ;
t{ ' by3 3 exact? ' by7 7 exact? ' by1000 1000 exact? -> true true true }t
t{ ' by-divisor 1 exact? ' by-divisor 127 exact? ' by-divisor 128 exact? -> true true true }t

\ A sign before a prefix, comments among locals, a constant's body, and the clock.
t{ -$40 $-40 -#10 -%11 -> -64 -64 -10 -3 }t   s" -$-40" -13 throws   s" --4" -13 throws
: commented {: a ( first ) b \ and the second
  :} b a ;   t{ 1 2 commented -> 2 1 }t
5 constant five-ish  : next-word 6 ;   t{ ' five-ish >body @  9 ' five-ish >body !  next-word -> 5 6 }t
t{ time&date 2rot 2drop -> 0 1 1 2000 }t
: drops-one drop ;   t{ ' drops-one catch -> -4 }t

\ Code compiled outside a definition is there as soon as it ends.
: squaring postpone dup postpone * postpone exit ;   t{ 7 here squaring execute -> 49 }t

\ A test that is skipped must have no effect: a division by zero still throws.
: leap? {: y :} y 0> y 4 mod 0= and y 100 mod 0<> and if 1 else 0 then ;
t{ 2024 leap? 2023 leap? 1900 leap? -4 leap? -> 1 0 0 0 }t
: guarded {: n :} n 0> 10 n / 0> and ;   t{ 5 guarded  0 ' guarded catch nip -> true -10 }t
