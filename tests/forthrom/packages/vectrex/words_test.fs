marker unloaded
needs vectrex

\ Angles
t{ 100 0 polar  100 16 polar  100 32 polar  -100 48 polar -> 100 0  0 100  -100 0  0 100 }t
t{ 1000 8 sine  -1000 8 sine  1000 -8 sine  1000 72 cosine -> 707 -707 -707 707 }t
t{ 5 0 bearing  0 -5 bearing  -3000 3000 bearing -> 0 48 24 }t
t{ 0 -9 distance  300 400 distance -> 9 512 }t
t{ -3 fine whole  127 fine 256 + whole  -1 whole -> -3 -128 -1 }t
t{ 5 0 3 clamp  -5 0 3 clamp  2 0 3 clamp -> 3 0 2 }t

\ Collisions
t{ 0 0 4 -4 5 near?  0 0 5 0 5 near?  0 0 0 -5 5 near? -> true false false }t
t{ 1 2 -5 -5 10 7 inside?  1 3 -5 -5 10 7 inside?  -6 0 -5 -5 10 7 inside? -> true false false }t
t{ 5 -5 -5 -5 10 7 inside?  6 -5 -5 -5 10 7 inside? -> true false }t

\ Random numbers: the period is full, and each result is as likely.
: period ( -- u ) 1 random-seed !  0 begin 2 random drop 1+ random-seed @ 1 = over 0= or until ;
t{ period -> 65535 }t
3 cells buffer: tally
: throws-of-dice ( -- ) 3000 0 do 1 -1 1 between 1+ cells tally + +! loop ;
: fair? ( n -- flag ) cells tally + @ 900 1100 within ;
t{ 0 random-seed ! throws-of-dice 0 fair? 1 fair? 2 fair? -> true true true }t

\ Numbers as text
s" 0 digits type" s" 0" prints            s" 1020 digits type" s" 1020" prints
: all-digits? ( -- flag ) true 32767 0 do i digits i 0 <# #s #> compare 0= and 37 +loop ;
t{ all-digits? -> true }t
s" 32767 digits type" s" 32767" prints    s" -32768 digits type" s" -32768" prints

\ Arguments reach the BIOS from wherever the optimiser has them.
variable place   7 value seven   8 buffer: bytes
: mixed {: n :}
  3 0 do n i + dup place ! 1+ place @ _Rise_Run_Angle drop seven i bytes _Clear_x_b loop ;
t{ 4 mixed -> 7 7 7 }t
: before-and-after Vec_Angle @ 0 9 _Rise_Run_Angle drop Vec_Angle @ = ;
t{ 0 Vec_Angle c! before-and-after -> false }t
: shared dup dup 1+ _Rise_Run_Angle swap ;
t{ 0 shared -> 16 0 }t

\ Shapes and tunes
shape tick  10 0 line, end-shape
t{ tick c@  tick 1+ c@  tick 2 + @  tick 4 + c@ -> 15 255 69 1 }t
tune air  6 notes" G2 C4+Eb4 - . F#7" end-tune
t{ air 4 + @  air 6 + c@  air 7 + @  air 9 + @  air 11 + @ -> $0006 $91 $140c $3f06 $3b06 }t

s" 1 2 line," s" this belongs between SHAPE and END-SHAPE" says
s" shape long 100 100 line," s" a step in a shape can be at most 126 long" says
s\" tune bad 5 notes\" H4\"" s" not a note from G2 to A7: H4" says
s\" tune bad 5 notes\" F2\"" -24 throws
s\" tune bad 5 notes\" C4+\"" -24 throws
s\" tune bad 5 notes\" C#\"" -24 throws
s\" tune bad 64 notes\" C4\"" -24 throws
s" 0 440 10 10 tone bad" -24 throws
s" 440 440 0 10 tone bad" -24 throws
s" 1 32 10 10 noise bad" -24 throws
s" show nothing-of-the-kind" -13 throws

\ Models, songs and samples
t{ 100 -50 256 project  100 -50 512 project  20 0 1 project -> 100 -50  50 -25  80 0 }t
s" 0 0 0 corner," s" this belongs between MODEL and END-MODEL" says
s" model bad 0 128 0 corner," s" a corner's coordinates are from -127 to 127" says
s" model bad 0 0 0 corner, 0 1 edge," s" the model has no such corner: the first is 0" says
: corners, 0 do 0 0 0 corner, loop ;
s" model bad 25 corners," s" a model can have at most 24 corners" says
s\" song bad 5 notes\" C4\"" s" a song's notes come after TRACK or DRUM-TRACK" says
s\" song bad piano track 5 notes\" C0\"" s" not a note from C1 to B7: C0" says
s\" song bad drum-track 5 notes\" K X\"" s" not one of the drums K, S, T, H, O and C: X" says
s" song bad drum-track drum-track drum-track drum-track" s" a song can have at most three tracks" says
s\" s\" FG\" 0 instrument bad" s" a volume is one of the digits 0 to F" says
s\" 8000 sample bad levels\" 7F8\"" s" a level is two digits from 0 to F" says
s" 8000 sample bad end-sample" s" the sample has no levels" says
s" 500 sample bad" -24 throws

\ Frames
: timer ( -- u ) VIA_t2_hi c@ ;
: burn ( n -- ) 0 ?do timer begin dup timer <> until drop loop ;   \ 256 cycles each
: worst-of ( n -- u ) worst-frame drop  2 0 do next-frame dup burn loop drop  next-frame worst-frame ;
t{ 40 worst-of 10240 13000 within  115 worst-of 30001 32500 within -> true true }t
t{ 150 worst-of  256 worst-of  370 worst-of  625 worst-of -> 32767 32767 32767 32767 }t
t{ next-frame 130 burn spare-cycles  200 burn spare-cycles -> 0 0 }t
t{ next-frame spare-cycles 15000 > -> true }t

unloaded  needs vectrex  needs live
t{ ?start-game 100 0 sine -> 0 }t
s" start-game" -13 throws
