\ City Bomber: flatten the empty city before your sinking plane meets it.
\ Button 4 drops a bomb, and the stick is the throttle. Hits in a row score more.
\
\ This one is plain Forth, with a few calls of the BIOS itself.

needs cartridge
needs vectrex

\ ---- Pictures and sounds

shape plane
  13 0 move,  8 3 line,  -8 3 line,  -12 8 line,  -14 8 line,  -12 -1 line,  8 -2 line,  close,
  4 0 move,  -4 -6 line,  -2 0 line,
end-shape
shape token   8 -4 line,  0 -8 line,  12 0 move,  end-shape   \ ends where the next begins
shape bomb    0 -4 move,  2 0 line,  -2 5 line,  2 5 line,  -2 0 line,  close,  end-shape
shape blast
  -8 1 move,  -3 2 line,  -5 8 line,  0 4 line,  4 9 line,  3 2 line,  8 2 line,
end-shape

1900 500 45 10 tone whistle
   8  24 14 14 noise crunch
  14  31 80 15 noise crash
 110  60 10 12 tone thud

tune anthem
  8 notes" D4+D3 - A4 D5 C5+F3 - A4 - G4+C3 A4 C5 G4 A4+D3 - - -"
end-tune
tune fanfare   6 notes" D4 F#4 A4 D5+D4 - A4 D5+F#4+D3 - - - -"  end-tune
tune lament   14 notes" A4+D3 G4 F4+Bb2 E4 D4+A3+D3 - -"  end-tune

: cartridge-title ( -- c-addr u ) s" CITY BOMBER" ;
: cartridge-music ( -- tune ) anthem ;

\ ---- The score

0 value score   0 value best   0 value level   0 value lives   0 value streak

: award ( n -- ) score + 30000 min to score ;

2 buffer: keepsake   \ the best score, as the cartridge keeps it
: recall ( -- ) keepsake 2 load-data if keepsake @ to best then ;
: ?new-best ( -- ) score best > if score to best  best keepsake !  keepsake 2 save-data drop then ;

: draw-score ( -- ) -120 127 score number  96 127 move-to  lives 1 max 1 ?do token draw loop ;

\ ---- The city

   8 constant #towers       28 constant plot
  13 constant storey      -124 constant ground
-112 constant city-edge

#towers buffer: towers   \ the storeys that each has left

: storeys ( tower -- n ) towers + c@ ;
: roof ( tower -- y ) storeys storey * ground + ;
: wall ( tower -- x ) plot * city-edge + 4 + ;
: tower-at ( x -- tower ) city-edge - 37 * 1024 / 0 max #towers 1- min ;   \ quicker than PLOT /
: flattened? ( -- flag ) 0  #towers 0 do i storeys or loop 0= ;

: build-city ( low high -- ) #towers 0 do 2dup between towers i + c! loop 2drop ;

\ A vector takes as many cycles as its scale, and is its length times the scale + 4, over 131.
\ So each part of a tower has the least scale that will do.
: scale ( n -- ) VIA_t1_cnt_lo c! ;
: upright ( storeys length -- ) swap 14 * 5 - scale  0 swap _Draw_Line_d ;

\ The BIOS repeats a pattern every 18 cycles, so this line has a dash for each storey.
create upwards  95 c, 0 c,
: windows ( storeys -- ) 18 * 4 - scale  %00111000 Vec_Pattern c!  upwards _Draw_Pat_VL ;

: draw-tower ( tower -- )
  _Reset0Ref  dup wall ground _Moveto_d_7F  storeys
  dup 122 upright  20 scale 110 0 _Draw_Line_d  dup -122 upright
  20 scale -55 0 _Moveto_d  windows ;

: draw-city ( -- )
  -127 ground move-to  254 scale 127 0 _Draw_Line_d
  #towers 0 do i storeys if i draw-tower then loop  110 brightness ;

\ ---- Explosions

0 value blast-x   0 value blast-y   0 value blast-size   0 value blast-limit

: explode ( x y size -- ) to blast-limit  to blast-y  to blast-x  10 to blast-size ;

: draw-blast ( -- )
  blast-size blast-limit >= if exit then
  blast-x blast-y move-to  blast blast-size draw-scaled  3 +to blast-size ;

\ ---- The plane. Its place is in fine units, so it wraps round the screen by itself.

0 value plane-x   0 value plane-y
11 value sink   \ how far it drops at each pass

: plane-at ( -- x y ) plane-x whole plane-y whole ;
: speed ( -- fine ) level 12 min 24 * 300 +  stick-x 90 * + ;
: take-off ( -- ) -128 fine to plane-x  104 level 12 min 4 * - fine to plane-y ;

: fly ( -- )
  plane-x  speed +to plane-x  plane-x > if sink fine negate +to plane-y then ;

: crashed? ( -- flag ) plane-at 3 - swap 8 + tower-at roof < ;
: draw-plane ( -- ) plane-at move-to plane draw ;

\ ---- The bomb

3 value power   \ the storeys that one bomb can wreck
0 value bomb-x   0 value bomb-y   0 value bomb-speed
0 value charge   \ the storeys that this one has left in it; 0 if none is falling

: release ( -- )
  plane-x whole to bomb-x  plane-y to bomb-y  200 to bomb-speed  power to charge  whistle play ;

: wreck ( tower -- )
  charge power = if streak 1+ 5 min to streak then
  towers + dup c@ 1- swap c!  -1 +to charge  300 to bomb-speed
  streak 5 * award  bomb-x bomb-y whole 40 explode  crunch play ;

: hit-ground ( -- ) charge power = if 0 to streak  thud play then  0 to charge ;

: fall ( -- )
  bomb-speed 14 + 3 fine min to bomb-speed  bomb-speed negate +to bomb-y
  bomb-x tower-at  dup roof bomb-y whole <= if drop exit then
  dup storeys if wreck else drop hit-ground then ;

: bombard ( -- ) charge if fall else 4 pressed? if release then then ;
: draw-bomb ( -- ) charge power = if bomb-x bomb-y whole move-to bomb draw then ;

\ ---- The game

: scenery ( -- ) next-frame  draw-score draw-city draw-blast ;

: raid ( -- won? )
  take-off  0 to charge  0 to streak
  begin scenery  fly bombard  draw-plane draw-bomb  flattened? crashed? or until  flattened? ;

: glide ( -- ) \ The height to spare is a bonus.
  plane-y whole ground 6 + > if -1 fine +to plane-y  level award then  400 +to plane-x ;

: touch-down ( -- )
  fanfare play-tune
  240 0 do scenery  glide draw-plane  40 s" CLEAR TO LAND" centred loop ;

: go-down ( -- )
  crash play  plane-at 160 explode  -1 +to lives  90 0 do scenery loop ;

: next-city ( -- ) next-frame  1 +to level  level 2/ 1+ 6 min  level 4 + 8 min  build-city ;

: campaign ( -- )
  0 to score  0 to level  3 to lives  next-city
  begin raid if touch-down next-city else go-down then  lives 0= until ;

: game-over ( -- )
  ?new-best  lament play-tune
  200 0 do next-frame  14 text-size  40 s" GAME OVER" centred  0 score digits centred loop ;

: title ( -- )
  next-frame  anthem play-tune  0 to level  take-off  45 fine to plane-y
  2 5 build-city  towers 3 + 2 erase
  begin
    next-frame  1 random drop   \ so that the wait chooses the cities
    127 brightness  17 text-size  100 s" CITY BOMBER" centred  10 text-size
    frames 64 and if 0 s" 4 TO BOMB" centred else -40 0 s" BEST" text  10 0 best number then
    draw-city  speed +to plane-x  draw-plane
  any-button? until  silence ;

: main ( -- ) recall  begin title campaign game-over again ;
