\ An arm that leaves the word says nothing about the return stack after THEN.
: a 3 0 do i 5 > if unloop exit else then i loop ;                      t{ a -> 0 1 2 }t
: a 3 0 do i 5 > if unloop exit else then 1 leave loop 7 ;              t{ a -> 1 7 }t
: a {: n :} 3 0 do i n = if unloop exit else i then loop n ;            t{ 5 a 1 a -> 0 1 2 5 0 }t
: a 2 0 do 2 0 do i 9 = if unloop unloop exit 1 >r then j loop loop ;   t{ a -> 0 0 1 1 }t

\ WHILE out of a counted loop, whose cells are then still there.
: a 10 0 do dup i <> while loop -1 else i unloop then nip ;             t{ 4 a 20 a -> 4 -1 }t
: a 3 0 do 5 0 do i j <> while loop else i j + unloop then loop ;       t{ a -> 0 2 4 }t
: a 3 0 do dup i = if unloop -1 else 0 then if exit then i swap loop ;  t{ 1 a -> 0 1 }t

\ The return stack's depth known only at run time.
: a {: n :} 1 2 2 n>r n nr> drop + + ;                                  t{ 10 a -> 13 }t
: a 1 1 n>r nr> 2drop 2 0 do 2 0 do j if unloop unloop exit then i loop loop ;   t{ a -> 0 1 }t
: a 3 0 do i 1 and dup if 9 >r then if r> then i loop ;                 t{ a -> 0 9 1 2 }t
: a {: n | sum :} 0 >r begin n while n >r -1 +to n repeat
  begin r> ?dup while +to sum repeat sum ;                              t{ 4 a -> 10 }t
: a 2 0 do 1 >r 2 >r 2 begin r> drop 1- dup 0= if i swap then dup 0= until drop loop ;   t{ a -> 0 1 }t
: a {: n :} 0 begin dup if r> swap then n over + >r 1+ dup 3 = until drop r> ;   t{ 5 a -> 5 6 7 }t
: a {: n :} n 0= if 0 exit then 0 n>r n 1- recurse n + nr> drop ;       t{ 4 a -> 10 }t
: thrower {: n :} 0 n>r n throw nr> drop ;
: a {: n :} 0 n>r 7 ['] thrower catch nip n nr> drop ;                  t{ 3 a -> 7 3 }t
: a 0 n>r nr> drop {: n :} 0 n>r n nr> drop {: m :} 0 n>r m n + nr> drop ;   t{ 4 a -> 8 }t
: a {: n :} 0 n>r {: m :} n m ;                                         t{ 1 2 ' a catch nip nip -> -258 }t

\ Loops entered in the middle, that overlap, or that have two ways back.
: a ahead begin 1+ [ 1 cs-roll ] then dup dup 3 = until drop ;          t{ 0 a -> 0 1 2 3 }t
: a begin 1+ begin 2* dup 5 > [ 1 cs-roll ] until dup 40 > until ;      t{ 0 a -> 48 }t
: a begin 1+ dup 1 and [ 0 cs-pick ] until dup dup 4 > until drop ;     t{ 0 a -> 1 3 5 }t
: a begin dup while dup 3 <> while 1- repeat 30 else 40 then ;          t{ 5 a 2 a -> 3 30 0 40 }t

\ A loop's cells can be reached as the return stack's.
: a 9 0 do i 2 = if r> r> 2drop exit then i loop ;                      t{ a -> 0 1 }t
: a 6 0 do i r> 1+ >r loop ;                                            t{ a -> 0 2 4 }t
: a 2 0 do 7 >r i r> loop ;                                             t{ a -> 0 7 1 7 }t

\ HERE in the middle of a definition is where the code has got to.
variable spot
: a 3 0 do i 1 and if [ here spot ! ] 10 else 20 then loop ;            t{ a spot @ ' a here within -> 20 10 20 true }t
: a 1 ahead [ here spot ! 44 , ] then [ spot @ ] literal @ ;            t{ a -> 1 44 }t

\ Definitions too large for one graph.
: repeats ( n "text" -- ) '|' parse rot 0 ?do 2dup 2>r evaluate 2r> loop 2drop ;
: times 400 repeats ; immediate
marker large
: a 0 3 0 do times dup i > if 1- else 2 + then | loop ;                 t{ a -> 3 }t
: clauses 250 0 do i postpone literal postpone of i 3 * postpone literal postpone endof loop ; immediate
: a case clauses -1 swap endcase ;                                      t{ 0 a 249 a 250 a -> 0 747 -1 }t
large

\ DOES> run inside brackets, and a DOES> part that skips its caller.
: pd postpone does> ;  : bump [ pd ] @ 1+ ;  create x 1 , bump          t{ x -> 2 }t
: mk create does> drop r> drop ;  mk x  : a 1 x 2 ;  : b a 3 ;          t{ b -> 1 3 }t

\ A frame pointer in a definition that is too large for one graph, or that has taken HERE.
marker large
: a {: n :} 0 2 0 do times n + | 0 >r i begin ?dup while dup >r 1- repeat n + begin r> 0= until loop ;
t{ 3 a -> 2406 }t
large
: a {: n :} 0 times 1+ | 0 n>r times n + | nr> drop ;                   t{ 2 a -> 1200 }t
: a {: n :} [ here drop ] 0 n>r n nr> drop ;                            t{ 2 a -> 2 }t
