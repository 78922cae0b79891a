\ The machine code against long multiplication and division, on numbers rich in $00 and $FF.
needs quid
include random.fs
internals >order  s" quid" package-named h.size h@ >order

32 buffer: a   32 buffer: b   32 buffer: r   64 buffer: long   32 buffer: model

: scramble ( addr -- )
  4 random swap 32 bounds do
    dup 8 random 0= if drop 4 random then
    case 0 of 0 endof  1 of 255 endof  256 random swap endcase i c!
  loop drop ;

: add-at ( u i -- ) begin over while tuck long + c@ + 2dup swap long + c! 8 rshift swap 1- repeat 2drop ;
: long* ( a b -- )
  {: a b :}  long 64 erase  32 0 do 32 0 do a j + c@ b i + c@ * i j + 1+ add-at loop loop ;

: mod-p ( -- ) \ MODEL := LONG modulo p
  0 model fe!  long 64 bounds do 0 7 do
    model model model big+ drop  j c@ i rshift 1 and model 31 + c@ or model 31 + c!
    model prime take-away
  -1 +loop loop ;

: check-product ( a b -- )
  2dup long*  2dup wide* 64 long 64 compare abort" wrong product"
  r fe*  mod-p  r canonical 32 model 32 compare abort" wrong remainder" ;

: check-sum ( -- ) \ (a + b) - b = a, and a + b is right
  long 64 erase  32 0 do a i + c@ b i + c@ + i 32 + add-at loop  mod-p
  a b r fe+  r model fe= 0= abort" wrong sum"  r b r fe-  r a fe= 0= abort" wrong difference" ;

: check ( -- ) a b check-product  a a check-product  check-sum ;
: trials ( n -- ) 0 do a scramble b scramble check loop ;

a 32 $ff fill  b 32 $ff fill  check
0 a fe!  b 32 $ff fill  a b r fe-  r b r fe+  t{ r a fe= -> true }t
50 trials
a scramble  a fe-inverse a r fe*  1 b fe!  t{ r b fe= -> true }t
