\ Soft Landing: set the lander down, upright and slowly, before the fuel is gone.
\ The stick tilts it, and button 4 fires the engine. The narrow pad pays three times as much.
\
\ The ground is a list of heights. The forces on the lander, and the things that come and go on the
\ screen, are lists of closures.

needs cartridge
needs closures
needs lists
needs vectrex

\ ---- Pictures and sounds

shape craft
  -7 -7 move,  -4 -2 line,  -5 3 line,  0 8 line,  5 3 line,  4 -2 line,  7 -7 line,
  4 -2 move,  -4 -2 line,
end-shape
shape plume   -2 -3 move,  0 -16 line,  2 -3 line,  end-shape
shape token   4 10 line,  8 0 line,  close,  12 0 move,  end-shape   \ ends where the next begins
shape shard   -4 0 move,  4 1 line,  0 4 line,  end-shape

craft rotations crafts   plume rotations plumes   shard rotations shards

  22   26   6 11 noise roar
  12   31 100 15 noise crash
1320 1320   5 10 tone too-fast
 440  330  12 11 tone low-fuel

tune nocturne
  11 notes" C4+C3 G4 C5 E5 D5+G3 - B4 - C5+A3 E4 A4 C5 G4+E3+C3 - - -"
end-tune
tune welcome   6 notes" G4 C5 E5 G5+C4 - E5 G5+E4+C4 - - -"  end-tune
tune farewell  15 notes" Eb5+C3 D5 C5+Ab3 B4+G3 C5+Eb4+C3 - -"  end-tune

: cartridge-title ( -- c-addr u ) s" SOFT LANDING" ;
: cartridge-music ( -- tune ) nocturne ;

0 value score   0 value best   0 value level   0 value lives   0 value fuel

2 buffer: keepsake   \ the best score, as the cartridge keeps it
: recall ( -- ) keepsake 2 load-data if keepsake @ to best then ;
: ?new-best ( -- ) score best > if score to best  best keepsake !  keepsake 2 save-data drop then ;

\ ---- Closures on the heap

: discard ( xt -- ) >addr free throw ;
: discard-all ( list -- ) begin dup /list while dup list- discard repeat drop ;

\ An effect ( -- done? ) draws itself once a frame. It works out its state from its age.
8 list: effects

: start ( effect -- ) effects list+ ;
: age ( frame -- n ) frames swap - ;

: run-effects ( -- )
  effects /list 0 ?do effects -list  dup execute if discard else start then loop ;

: splinter ( x y -- effect )
  -40 40 between  20 50 between  frames [{: x y dx dy born :}h
    born age {: t :}
    dx t * 64 / x +  dy t 2/ - t * 64 / y + -128 max  move-to  t dx + shards draw
    t 80 > ;] ;

: prize ( x y points -- effect )
  frames [{: x y points born :}h  x 15 -  born age 4 / y + 24 +  points number  born age 120 > ;] ;

: gust ( y wind -- effect )
  256 random [{: y wind offset :}h
    frames wind * 2/ offset + y move-to  wind 2* 0 line-by  false ;] ;

\ ---- The ground: a height at each end of 16 stretches

16 constant stretch
17 list: heights
0 value wide-pad   0 value narrow-pad   \ the stretches where they begin

: height ( n -- y ) heights list@ ;
: stretch-at ( x -- n ) 128 + stretch / 0 15 clamp ;
: edge ( n -- x ) stretch * 128 - ;

: ground-at ( x -- y )
  dup stretch-at {: x n :}  n 1+ height n height -  x n edge - *  stretch /  n height + ;

: raise-hills ( -- )
  level 6 min 5 * 20 + {: roughness :}
  begin heights /list while heights list- drop repeat
  -80  17 0 do roughness negate roughness between + -112 10 clamp  dup heights list+ loop drop ;

: level-off ( first stretches -- )
  over height -rot 1+ bounds do dup i heights list! loop drop ;

17 2* buffer: skyline   \ the same, as a list of vectors for the BIOS

: trace-skyline ( -- )
  skyline 0 height heights foreach  i swap - over c!  stretch over 1+ c!  cell+ i  next 2drop ;

: survey ( -- )
  raise-hills  1 5 between  9 13 between  2 random if swap then  to narrow-pad  to wide-pad
  wide-pad 2 level-off  narrow-pad 1 level-off  trace-skyline ;

: pad-worth ( x -- n ) \ 0 if there is no pad.
  stretch-at  dup narrow-pad = if drop 3 else wide-pad - 2 u< 1 and then ;

: draw-pad ( first stretches -- ) over edge rot height 3 - move-to  stretch * 0 line-by ;

: draw-ground ( -- )
  70 brightness  -128 0 height move-to  15 skyline cell+ _Draw_VL_a
  frames 16 and if 127 else 90 then brightness  wide-pad 2 draw-pad  narrow-pad 1 draw-pad
  95 brightness ;

\ ---- The lander. Its place is in fine units, and its speed in sixteenths of those.

0 value x   0 value y   0 value dx   0 value dy
0 value lean   \ in quarters of a step; 0 is upright

1500 value safe-speed
  70 value engine-power
 900 constant full-tank

: tilt ( -- angle ) lean 2 + 4 / ;
: lander-at ( -- x y ) x whole y whole ;
: altitude ( -- n ) y whole 7 -  x whole ground-at - ;
: burning? ( -- flag ) 4 held? fuel 0> and ;
: gentle? ( -- flag ) dx abs safe-speed <  dy abs safe-speed < and ;

\ A force ( ax ay -- ax' ay' ) adds its share of the acceleration.
3 list: forces

: gravity ( n -- force ) [{: pull :}h pull - ;] ;
: wind ( n -- force ) [{: push :}h swap push + swap ;] ;
: engine ( -- force )
  engine-power [{: power :}h burning? if power tilt 16 + polar rot + -rot + swap then ;] ;

: accelerate ( -- )
  0 0 forces foreach i execute next  dy + -9000 9000 clamp to dy  dx + -9000 9000 clamp to dx ;

: fly ( -- )
  lean stick-x 2* - -64 64 clamp to lean
  accelerate  dx 16 / +to x  dy 16 / +to y
  y whole 110 > if 110 fine to y  0 to dy then
  burning? if -1 +to fuel  roar play then ;

: warn ( -- )
  frames 15 and if exit then
  altitude 40 < gentle? 0= and if too-fast play else fuel 150 < if low-fuel play then then ;

: draw-lander ( -- ) lander-at move-to  tilt crafts draw ;
: draw-plume ( -- )
  burning? if lander-at move-to  tilt plumes 12 frames 3 and 2* + draw-scaled then ;

\ ---- The game

: draw-gauges ( -- )
  -120 127 score number
  -50 122 move-to  fuel 8 / 0 line-by
  96 117 move-to  lives 1 max 1 ?do token draw loop ;

: scenery ( -- ) next-frame  draw-gauges draw-ground run-effects ;

: weather ( -- ) \ Each moon is heavier than the last, and from the third there is wind.
  forces discard-all  effects discard-all
  engine forces list+  level 10 min 2* 16 + gravity forces list+
  level 3 < if exit then
  level 12 min 2/ 1+  2 random if negate then
  dup wind forces list+  80 over gust start  40 swap gust start ;

: descend ( -- )
  scenery  -90 90 between fine to x  95 fine to y  -1200 1200 between to dx  0 to dy  0 to lean
  begin scenery  fly warn  draw-lander draw-plume  altitude 0<= until ;

: landed? ( -- flag ) x whole pad-worth 0<>  gentle? and  tilt abs 3 < and ;

: celebrate ( -- )
  scenery  x whole pad-worth  level 10 * 40 +  safe-speed dy abs - 50 / +  *
  dup score + 30000 min to score  lander-at rot prize start
  0 to lean  welcome play-tune
  150 0 do scenery draw-lander  fuel 2 + full-tank min to fuel loop ;

: break-up ( -- )
  scenery  crash play  3 0 do lander-at splinter start loop
  -1 +to lives  fuel full-tank 2/ max to fuel  120 0 do scenery loop ;

: next-moon ( -- ) 1 +to level  next-frame survey  next-frame weather ;

: voyage ( -- )
  0 to score  0 to level  3 to lives  full-tank to fuel  next-moon
  begin descend  landed? if celebrate next-moon else break-up then  lives 0= until ;

: game-over ( -- )
  next-frame  ?new-best  farewell play-tune  effects discard-all
  200 0 do scenery  14 text-size 70 s" GAME OVER" centred loop ;

: title ( -- )
  next-frame  0 to level survey  nocturne play-tune
  begin
    next-frame  1 random drop   \ so that the wait chooses the moons
    127 brightness  17 text-size  110 s" SOFT LANDING" centred  10 text-size
    frames 64 and if 35 s" 4 IS THRUST" centred else -40 35 s" BEST" text  10 35 best number then
    draw-ground  0  6 frames sine 68 +  move-to  3 frames 2/ sine crafts 32 draw-scaled
  any-button? until  silence ;

: main ( -- ) recall  begin title voyage game-over again ;
