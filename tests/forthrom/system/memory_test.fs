\ The dictionary, the heap and either stack can each have most of the free memory.
t{ unused 23000 > -> true }t
variable room
: sum ( n -- n ) dup if dup 1- recurse + then ;
: deep ( n -- ) ?dup if 1- recurse pause then ;
: pile ( n -- sum ) dup >r 0 do i loop r> 1 do + loop ;
t{ 10000 deep -> }t
t{ 10000 pile -> 10000 9999 um* d2/ drop }t
t{ 4000 sum -> 4000 4001 um* d2/ drop }t

variable block
t{ 21000 allocate swap block ! -> 0 }t
t{ 21000 allocate nip -> -59 }t
s" 10000 allot" -8 throws
t{ block @ free -> 0 }t
t{ block @ free -> -60 }t   t{ here free -> -60 }t   t{ 0 free -> -60 }t
t{ -1 allocate nip -> -59 }t

\ A small block does not stand in the way of the stack or the dictionary.
100 allocate throw block !
t{ 9000 deep -> }t
t{ 20000 allot -20000 allot -> }t
block @ free throw

marker undo  unused allot  s" 400 allot" -8 throws
s" : big 1 2 3 [ 1200 allot ] ;" -8 throws
undo  t{ 10 sum -> 55 }t

\ Writing above HERE is no overflow.
t{ here 2000 erase -> }t

\ Seeded random use of the heap: no block is disturbed, and all of it comes back.
variable seed  : random ( n -- u ) seed @ 25173 * 13849 + dup seed ! um* nip ;
40 constant #blocks  #blocks 4 * buffer: blocks
: entry ( n -- addr ) 4 * blocks + ;
: intact ( n -- ) dup entry 2@ bounds ?do i c@ over <> abort" a block was disturbed" loop drop ;
: paint ( addr u n -- ) >r 2dup r@ fill r> entry 2! ;
: release ( n -- ) dup intact  entry dup 2@ drop ?dup if free throw then 0 0 rot 2! ;
: renew ( n -- ) dup release  300 random dup allocate throw swap rot paint ;
: stretch ( n -- )
  300 random {: n size :}  n entry 2@ swap size resize throw {: old-size addr :}
  addr old-size size min n entry 2!  n intact  addr size n paint ;
: churn ( -- ) 300 0 do #blocks random 3 random case 0 of release endof 1 of renew endof swap stretch endcase loop ;
: release-all #blocks 0 do i release loop ;
unused room !
churn
churn release-all
t{ unused -> room @ }t
