\ The ready-made kinds of word.
0 value plain  1 2 2value plain-pair  defer plain-hook
needs mcf

3 value v  t{ v 4 to v v 2 +to v v of v @ -> 3 4 6 6 }t
1 2 2value p  t{ p  65535. to p  1. +to p  p  of p 2@ -> 1 2 65536. 65536. }t
defer d  t{ ' 1+ to d 1 d  ' 1- is d 1 d  action-of d  of d @ -> 2 0 ' 1- ' 1- }t
t{ ' abs ' d defer!  ' d defer@ -> ' abs }t
: by-name is d action-of d ;  t{ ' 2* by-name -> ' 2* }t
8 value early immediate  : uses-early 1 to early [ early ] literal ;  t{ uses-early early -> 8 1 }t

\ The base system's words and locals.
t{ 5 to plain 1 +to plain plain of plain @ -> 6 6 }t
t{ 3 4 to plain-pair plain-pair  ' 2* to plain-hook 2 plain-hook -> 3 4 4 }t
: locals {: a :} 2 +to a  a 2* to a  1 of a +!  a ;  t{ 1 locals -> 7 }t
: choice case 1 of of v @ endof 2 of 1 if of v @ 1+ then endof 0 swap endcase ;
t{ 1 choice 2 choice 3 choice -> 6 7 0 }t

5 string name
t{ name nip  of name nip -> 0 5 }t
s" abc" to name  name s" abc" same-text
s" defg" +to name  name s" abcde" same-text
name 2 /string to name  name s" cde" same-text

object-defer it
t{ ' v to vector it  9 to it  1 +to it  it  of it @  of vector it -> 10 10 ' v }t
t{ ' name to default it  of default it  default it nip  it -> ' name 3 10 }t
: through ['] p to vector it  7. to it  1. +to it  it ;  t{ through -> 8. }t
object-defer outer  ' it to default outer  t{ 2. to outer outer -> 2. }t
t{ ' v is it  action-of it  ' it defer@ -> ' v ' v }t
: clear 8 to cf- ; immediate
header tally 5 codefields 3 ,  does> @ ;  clear does> off ;
: clear-it clear it ;  t{ ' tally to vector it  it clear-it it -> 3 0 }t
t{ ' base to vector it  8 to it  it decimal -> 8 }t

\ A copy in each task.
task older
7 user value mine  1 2 user 2value my-pair  user defer my-hook  user object-defer my-object
user counter  local defer task-hook
task newer
variable seen
: work mine my-pair + + seen +!  100 to mine  ['] 1+ to my-hook  5 counter ! ;
' negate to my-hook  1 +to mine
' work older initiate  ' work newer initiate  pause
t{ seen @  mine  3 my-hook  counter @  older of mine his @ -> 20 8 -3 0 100 }t
t{ ' mine to vector my-object  4 to my-object  mine  ' my-hook defer@ -> 4 ' negate }t
: my-value user value ;  6 my-value also-mine  t{ newer of also-mine his @ -> 6 }t

\ A copy in each call.
: apply local defer f  to f  f f action-of f ;  t{ 1 ' 2* apply -> 4 ' 2* }t
: sum local value n  local 2value total  n 0 +to total  total ;  t{ 65535. 2 sum -> 65537. }t
: nest ( xt n -- ) local value n  local object-defer o  to vector o
  n if ['] tally n 1- recurse  n to o then o ;
t{ ' v 1 nest v -> 0 1 1 }t

\ Records.
single id  group who  6 text called  group pay  double cents  end-group  end-group  3 bytes flags
t{ /record -> 15 }t
create rows /record 2 * allot  rows to record
t{ $1234 to id  1 +to id  id  rows c@  of id -> $1235 $12 rows }t
also who  s" Ann" to called  called s" Ann" same-text  of called s" Ann   " same-text
pay  $10002. to cents  1. +to cents  t{ cents  rows 9 + c@ -> $10003. 1 }t  previous
t{ s" called" find-name  of who -> 0 rows 2 + 10 }t
s" x" to flags  flags s\" x\z\z" same-text
of who  /record +to record  to who
also  : called? who called ;  previous  called? s" Ann" same-text

\ The system's own.
t{ 1 sp 2 3 rot to sp -> 1 }t
: return 1 >r rp 2 >r to rp r> ;
: peek-return 5 >r rp @ rdrop ;  t{ peek-return return -> 5 1 }t
t{ here 6 +to here here over - swap to here -> 6 }t
t{ base  16 to base  ff  -6 +to base  of base @  state -> 10 255 10 false }t
: three [ true to state 3 ;  : stop-compiling false to state ; immediate
: four stop-compiling 4 ] literal ;  t{ three four -> 3 4 }t

s" abc" caseless s" ABC" same-text
1 constant Ten  2 constant TEN
false to caseless  s" abc" caseless s" abc" same-text
t{ Ten TEN ' Ten EXECUTE -> 1 2 1 }t  s" ten" -13 throws
true to caseless  t{ ten -> 2 }t

t{ time rot drop date -> 0 0 1 1 2000 }t
t{ 59 59 23 to time  28 2 2024 to date  1500 ms  time date -> 0 0 0 29 2 2024 }t
t{ 59 59 23 to time  28 2 2100 to date  1500 ms  date -> 1 3 2100 }t
: busy 40 0 do 10000 0 do loop loop ;   \ 10 cycles a turn, so 2.7 seconds
t{ 59 59 23 to time  31 12 1999 to date  busy  time date -> 1 0 0 1 1 2000 }t

\ SPAN and #TIB.
t{ 5 to span  span  of span @ -> 5 5 }t
t{ s" #tib  of #tib @ " evaluate  s" 1 12 to #tib 2" evaluate -> 16 16 1 }t

needs closures
: beside-closures {: a :} 1 of a +!  a ;   t{ 1 beside-closures -> 2 }t
