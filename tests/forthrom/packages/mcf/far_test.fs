\ Each FAR code field must do to far memory what the operator does to near memory.
needs mcf

\ The far copy lies across the end of page 2.
200 constant size  8100 constant origin  create near size allot
: f ( offset -- addr page ) origin + 2 ;
: n ( offset -- addr ) near + ;
: fresh  size 0 do i 7 mod 'a' + dup i n c!  i f far c! loop ;
: same  size 0 do i n c@ i f far c@ <> abort" they differ" loop  fresh ;
: f> ( addr page u -- offset u ) swap 2 <> abort" page" swap origin - swap ;
: n> ( addr u -- offset u ) swap near - swap ;
fresh

t{ 91 f far @  90 f far 2@  3 f far @ -> 91 n @  90 n 2@  3 n @ }t
t{ 92 f far c@ -> 0 3 far c@ }t
$1234 91 f far !  $1234 91 n !  300 91 f far +!  300 91 n +!  same
1 2 89 f far 2!  1 2 89 n 2!  same
5 f 150 '*' far fill  5 n 150 '*' fill  same
5 f 100 far erase  5 n 100 erase  110 f 9 far blank  110 n 9 blank  same

: copies  60 0 do 60 0 do
    i f j f 130 far cmove   i n j n 130 cmove  same
    i f j f 130 far cmove>  i n j n 130 cmove>  same
    i f j f 130 far move    i n j n 130 move  same
  19 +loop 28 +loop ;
copies
0 f 0 9 size far cmove  t{ 0 f size 0 9 size far compare -> 0 }t

3 1 f far cset  3 1 n cset  3 2 f far creset  3 2 n creset  5 3 f far ctoggle  5 3 n ctoggle
6 4 f far cmask  6 4 n cmask
t{ 1 n c@ 2 n c@ 3 n c@ 4 n c@ -> 'c' $60 'a' 4 }t  same

t{ 91 f 9 'a' far skip f> -> 91 n 9 'a' skip n> }t    t{ 91 n 9 'a' skip n> -> 92 8 }t
t{ 88 f 9 'c' far scan f> -> 88 n 9 'c' scan n> }t    t{ 88 n 9 'c' scan n> -> 93 4 }t
t{ 88 f 9 'f' far skip> f> -> 88 n 9 'f' skip> n> }t  t{ 88 n 9 'f' skip> n> -> 88 8 }t
t{ 88 f 9 'a' far scan> f> -> 88 n 9 'a' scan> n> }t  t{ 88 n 9 'a' scan> n> -> 88 4 }t
t{ 88 f 9 'z' far scan f> -> 97 0 }t
t{ 88 f 20 2 f 3 far search -> 93 f 15 true }t
t{ 88 f 5 2 f 3 far search -> 88 f 5 false }t
t{ 0 f 5 1 f 5 far compare  1 f 5 0 f 5 far compare  0 f 4 7 f 5 far compare -> -1 1 -1 }t
t{ 91 f 'a' far enclose -> 91 f 1 7 8 }t
t{ s\"   ab c\z" drop bl enclose 3 roll drop -> 2 4 5 }t
t{ s\" ab\z" drop bl enclose 3 roll drop -> 0 2 2 }t
t{ s\"  \z" drop bl enclose 3 roll drop -> 1 2 1 }t

1 f 3 86 f 9 far insert   1 n 3 86 n 9 insert   86 n 9 s" bcdcdefga" same-text  same
86 f 9 2 far delete       86 n 9 2 delete       86 n 9 s" efgabcd  " same-text  same
0 f 9 90 f 4 far replace  0 n 9 90 n 4 replace  90 n 5 s" abcdd" same-text  same
t{ 88 f 2 0 f 5 far concat f> -> 88 n 2 0 n 5 concat n> }t  88 n 7 s" efabcde" same-text  same
2 88 f far c!  2 88 n c!  0 f 3 88 f far append  0 n 3 88 n append
88 n count s" fgabc" same-text  same

lquan score  lquan lives
t{ score  500 to score  2 +to score  3 to lives  score lives  of score far @ -> 0 502 3 502 }t
: gain 1 +to lives lives ;  t{ gain -> 4 }t

\ A MARKER takes back the pages that were first used after it.
marker release  7 0 20 far !  release  t{ 0 20 far @  score -> 0 502 }t
s" 0 40 far @" -9 throws
t{ :noname 32 0 do 0 i far c@ drop loop ; marker release  catch release -> -8 }t

\ Blocks.
'A' 5 block c! update  t{ 5 far block far c@ -> 'A' }t
'B' 5 far block far c!  update flush  t{ 5 block c@  6 far buffer far c@ -> 'B' bl }t
: write ( c-addr u block -- ) buffer dup 1024 blank swap move update ;
s" blk 2 to blk 99" 1 write  s" blk 0 to blk 98" 2 write
t{ 1 load blk -> 1 2 0 }t  t{ 2 to blk -> 2 }t
