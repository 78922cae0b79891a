\ Words and classes of the user's own, in each style that Shaw shows.
needs mcf

\ Named methods, and inheritance.
: +to-cell +to does> +! ; (s n - )( add )
: of-cell of does> ;
: to-cell to does> ! ;
: do-cell does> @ ;
: quantity header 4 codefields , to-cell +to-cell of-cell do-cell ;
: amount header 4 codefields , to-cell +to-cell of-cell does> @ ;
100 quantity fuel  5 amount ammo
t{ 1000 to fuel  -2 +to fuel  fuel  of fuel @  ammo -> 998 998 5 }t
t{ of fuel -> ' fuel >body }t
: refuel 7 to fuel  3 +to fuel  fuel of fuel @ ;  t{ refuel -> 10 10 }t

: hook header 3 codefields compile noop to-cell of-cell does> @ execute ;
hook action  t{ 1 action  ' negate to action  2 action  of action @ -> 1 -2 ' negate }t
: hook2 ['] noop value does> @ execute ;
hook2 action2  t{ 1 action2  ' 2* to action2  4 action2 -> 1 8 }t

\ The code fields are code: each can be run as it is.
t{ 33 ' fuel 5 - execute  ' fuel execute -> 33 }t
: store-in ' [compile] to cf- execute ;
t{ 4 store-in fuel  fuel  ' fuel cf- -> 4 ' fuel }t

\ Methods given at once.
header once 3 codefields 0 ,
  of does> ;  to does> ! ;  does> @ ;
t{ 9 to once  once  of once @ -> 9 9 }t
header stack-top 2 codefields
  to ;code d pulu, d u tfr, d pulu, next, end-code
  ;code u d tfr, next, end-code
t{ 1 stack-top 2 3 rot to stack-top -> 1 }t
header compiling 2 codefields false ,
  to does> over swap ! if ] else postpone [ then ;  does> @ ;
: five [ true to compiling 5 ;  t{ five compiling -> 5 true }t

\ Machine code in a defining word.
label twice-cell  d x tfr, 0 ,x ldd, 0 ,x addd, next, end-code
: to-code to ;code d x tfr, d pulu, 0 ,x std, d pulu, next, end-code
: of-uses of ;uses ' noop ,
: doubler header 3 codefields , to-code of-uses ;uses twice-cell ,
3 doubler six  t{ six  5 to six  six  of six @ -> 6 10 5 }t
: use-six 8 to six six ;  t{ use-six -> 16 }t
: to-emit to :> 1+ ;  : odd header 2 codefields to-emit :> 7 ;
odd seven  t{ seven 1 to seven -> 7 2 }t

\ CREATE and DOES> are as before.
: old create , does> @ 1+ ;  4 old old5  t{ old5 -> 5 }t
create made 6 , does> @ 2* ;  t{ made -> 12 }t

\ Selectors of the user's, and a table of them.
: reset 40 to cf- ; immediate
: halve 42 to cf- ; immediate
create gauge-selectors  to selector,  halve selector,  reset selector,  0 ,
: reset-cell reset does> off ;  : halve-cell halve does> dup @ 2/ swap ! ;
: gauge header gauge-selectors table-codefields , to-cell reset-cell halve-cell do-cell ;
20 gauge heat  t{ halve heat heat  reset heat heat  3 to heat heat -> 10 0 3 }t
: cool 8 to heat halve heat heat ;  t{ cool -> 4 }t
alias into to  alias warmth heat  t{ 6 into warmth  heat -> 6 }t
: bump postpone +to postpone fuel ; immediate
: bumped 1 bump fuel ;  : again-bumped bumped ;  t{ 0 to fuel bumped again-bumped -> 1 2 }t
t{ 2 to ( a comment ) fuel fuel -> 2 }t

\ State-unsmart words.
t{ also unsmart : which ' dup ; : later [compile] ' ; previous  which later swap -> ' dup ' swap }t
: compiler-field [compile] compiler cf- ;
: say [ ' ." compiler-field ] literal execute ; immediate  : oh say oh" ;  s" oh" s" oh" prints
marker unsmart-listing
: :> [compile] does> compile drop ; immediate
alias compiler to
header ." 2 codefields immediate
  :> "text type ;
  compiler :> compile (.") "text place ;
header ' 2 codefields immediate
  :> bl word find 0= if -13 throw then ;
  compiler :> recurse [compile] literal ;
: hello 1 if ." hi" then 2 . ;  s\" hello .\" there\"" s" hi2 there" prints
: tick ' dup ;  t{ tick -> ' dup }t
: [comp] [compile] ' compile, ; immediate
: paren [comp] ( ;  t{ paren skipped) -> }t
unsmart-listing

\ The anomaly that they cure: inside an immediate word, a state-smart tick compiles too soon.
: smart-tick bl word find 0= -13 and throw  state if [compile] literal then ; immediate
: spoiled 0 [compile] smart-tick drop ; immediate
: shows spoiled dup ;  t{ shows -> ' dup }t

\ A number in far memory.
: xnum create 2 far-allot 2dup , , far ! does> 2@ ;
10 xnum xten  t{ xten far @ -> 10 }t

\ The selectors themselves.
marker own-selectors
: to 2 to cf- ; immediate  : of 4 to cf- ; immediate  : +to 6 to cf- ; immediate
t{ 1 to fuel 2 +to fuel of fuel @  16 to base base decimal -> 3 16 }t
: with-local {: a :} 5 to a a ;  t{ 1 with-local -> 5 }t
own-selectors

\ Stack operators with three code fields: one with code for each, and one that shares routines.
\ D holds the address of the body, so code field 0 is 5 bytes before it.
label return-op
  y puls,  5 # subd,  d x tfr,  u s exg,  y pshs,  d pulu,  0 ,x jsr,  d pshu,  y puls,
  u s exg,  d pulu,  0 ,y jmp,
end-code
label user-op
  5 # subd,  d x tfr,  y pulu,  y u pshs,  0 ,y ldu,  d pulu,  0 ,x jsr,  d pshu,
  y puls,  0 ,y stu,  u puls,  d pulu,  next,
end-code
header discard 3 codefields
  ;code d pulu, d pulu, next, end-code
  r ;code d pulu, x y puls, 0 ,x jmp, end-code
  u ;code x pulu, 0 ,x ldd, 2 # addd, 0 ,x std, d pulu, next, end-code
header exchange 3 codefields
  ;code d pulu, 0 ,u ldx, 0 ,u std, x d tfr, next, end-code
  r ;uses return-op ,
  u ;uses user-op ,
create pile 1 , 2 , 3 ,  variable top  pile top !
t{ 1 2 3 discard exchange -> 2 1 }t
t{ top u discard  top u exchange  top @ 2@ -> 2 3 }t
: on-return 1 >r 2 >r 3 >r r discard r exchange r> r> ;  t{ on-return -> 1 2 }t

t{ here header gone 5 codefields 0 ,  forget gone -> here }t
