\ Division, doubles and number conversion, interpreted and compiled.
t{ -7 2 /mod -> 1 -4 }t      t{ 7 -2 /mod -> -1 -4 }t     t{ -7 -2 /mod -> -1 3 }t
t{ -7. 2 sm/rem -> -1 -3 }t  t{ -7. 2 fm/mod -> 1 -4 }t   t{ -32768 -1 / -> -32768 }t
t{ $ffff $fffe $ffff um/mod -> $fffe $ffff }t
t{ $ffff dup um* -> 1 $fffe }t   t{ -300 400 m* -> -120000. }t
t{ 20000 9 10 */ -> 18000 }t     t{ 1000000. 7 11 m*/ -> 636363. }t
t{ -5. 7 11 m*/ -> -4. }t
: quarter 4 / ;  : low 4 mod ;
t{ -1 quarter -1 low -> -1 3 }t
s" 1 0 /" -10 throws   s" 1 0 mod" -10 throws   s" 1. 0 um/mod" -10 throws
: later 1 0 / ;  s" later" -10 throws

t{ $-10 #-10 %-10 'z' -> -16 -10 -2 122 }t   t{ -1. $10000. -> -1 -1 0 1 }t
s" 12x" -13 throws   s" -." -13 throws   s" $" -13 throws   s" 1.5" -13 throws
s" -32768 . 65535 u. -2147483648. d." s" -32768 65535 -2147483648 " prints
s" 5 4 .r -5 4 .r 255 hex u. decimal" s"    5  -5FF " prints
: too-long <# 200 0 do 'x' hold loop ;  s" too-long" -17 throws

\ MOVE and FILL at every small length and overlap, against CMOVE.
create a 80 allot  create b 80 allot
: number-both 80 0 do i a i + c! i b i + c! loop ;
: moves ( -- flag )
  true 36 0 do 12 0 do
    number-both  a 6 + a i + j move  b 6 + b i + j i 6 > if cmove> else cmove then
    a 80 b 80 compare 0= and
  loop loop ;
: fills ( -- flag )
  true 70 0 do
    number-both  a 3 + i 200 fill  i 0 ?do 200 b 3 + i + c! loop  a 80 b 80 compare 0= and
  loop ;
t{ moves fills -> true true }t
