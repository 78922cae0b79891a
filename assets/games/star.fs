\ Morning Star: you have no gun, only a spiked ball on an elastic chain. Fly so that it swings.
\ Hold button 4 to whirl it, for as long as your power lasts. Button 3 spends a gem on a nova.
\ Blows in quick succession score more, and a long run of them leaves a gem.
\
\ This one shows the drawing engine: over 250 lines in a frame, a wireframe, songs and a sample.

needs cartridge
needs vectrex

\ ---- Pictures. Steps of up to 13 are the quickest to draw.

shape ship
  0 7 move,  3 2 line,  8 -3 line,  3 -5 line,  -3 -5 line,  -8 -3 line,  -3 2 line,  close,
end-shape
shape ball
  4 0 move,  2 4 line,  -2 4 line,  -4 0 line,  -2 -4 line,  2 -4 line,  close,  end-shape
shape spikes
  9 0 move,  3 2 line,  4 8 line,  0 4 line,  -5 8 line,  -3 2 line,  -9 0 line,  -3 -2 line,
  -4 -8 line,  0 -4 line,  5 -8 line,  3 -2 line,  close,
end-shape
shape moth-up
  4 8 line,  9 7 line,  7 1 line,  3 -1 line,  5 -6 line,  0 -2 line,
  -5 -6 line,  -3 -1 line,  -7 1 line,  -9 7 line,  -4 8 line,  close,  0 -6 line,
end-shape
shape moth-down
  6 5 line,  10 2 line,  8 -2 line,  3 -2 line,  3 -7 line,  0 -2 line,
  -3 -7 line,  -3 -2 line,  -8 -2 line,  -10 2 line,  -6 5 line,  close,  0 -6 line,
end-shape
shape wasp-shut
  0 -9 move,  3 -2 line,  0 1 line,  7 -2 line,  2 4 line,  2 7 line,  -2 7 line,
  -2 4 line,  -7 -2 line,  0 1 line,  -3 -2 line,  close,
end-shape
shape wasp-open
  0 -11 move,  3 -2 line,  0 1 line,  12 7 line,  2 4 line,  4 11 line,  -4 11 line,
  -2 4 line,  -12 7 line,  0 1 line,  -3 -2 line,  close,
end-shape
shape shell
  2 11 move,  5 6 line,  9 1 line,  7 -7 line,  0 -10 line,  0 3 line,  5 6 line,
  -5 6 line,  -9 1 line,  -7 -7 line,  0 -10 line,  -5 6 move,  -2 11 line,
end-shape
shape grub
  0 4 move,  5 5 line,  3 -1 line,  0 -5 line,  -3 -1 line,  -5 5 line,  close,  end-shape
shape bell
  -5 -9 move,  -3 -1 line,  -9 -1 line,  -7 5 line,  0 8 line,  7 5 line,  9 -1 line,  3 -1 line,
  5 -9 line,  1 -1 line,  0 -7 line,  -1 -1 line,  close,
end-shape
shape sting   3 0 move,  0 3 line,  -3 0 line,  0 -3 line,  close,  end-shape
shape jewel   0 -6 move,  6 2 line,  3 5 line,  -3 5 line,  -6 2 line,  close,  0 5 line,  end-shape
shape glint   -3 0 move,  3 0 line,  0 3 move,  0 -3 line,  end-shape
shape sparks
  4 1 move, 8 2 line,   0 4 move, 0 8 line,   -4 1 move, -8 3 line,   -2 -4 move, -4 -7 line,
  3 -3 move, 5 -7 line,
end-shape
shape gem-token   -4 8 line,  -8 0 line,  -12 0 move,  end-shape   \ ends where the next begins

model prism   \ One walk takes in every edge.
  0 30 0 corner,  0 -30 0 corner,  24 0 0 corner,  -12 0 21 corner,  -12 0 -21 corner,
  0 2 edge,  2 3 edge,  3 0 edge,  0 4 edge,  4 3 edge,  3 1 edge,  1 4 edge,  4 2 edge,  2 1 edge,
end-model

\ ---- Sounds

   4   20  9 13 noise crunch      14   31 70 15 noise wreck       2   31 45 15 noise blaze
2400 2200  7 13 tone clink       900 1500  8  9 tone buzz       500  250  8 10 tone spit
1000 3000 14 12 tone sparkle     160   70 14 15 tone thump

\ A gong: three pitches that are not in tune with each other, dying away.
: partial ( time pitch -- n ) * 16 / 42 swap sine ;
: strike, ( -- )
  2000 0 do i 43 partial i 71 partial + i 119 partial +  2000 i - 16 / * 128 / c, loop ;
5000 sample gong   strike,  end-sample

s" BDDCCBBBAAAAA9" 2 instrument horn

song dawn
  flute track
  12 notes" D5 - - A4 D5 E5 F5 - E5 - C5 - A4 - - -  Bb4 - - F4 Bb4 C5 D5 - C#5 - E5 - A4 - - -"
  12 notes" F5 - - E5 D5 E5 F5 A5 G5 - E5 - C5 - - -  D5 - F5 - E5 - C#5 - D5 - - - - - . ."
  chime track
  12 notes" D3 A3 D4 A3 F4 A3 D4 A3  A2 E3 A3 E3 C4 E3 A3 E3"
  12 notes" Bb2 F3 Bb3 F3 D4 F3 Bb3 F3  A2 E3 A3 E3 C#4 E3 A3 E3"
  drum-track   24 notes" K . H . K . H H"
end-song

song battle
  horn track
  6 notes" D5 - . D5 F5 - A5 - G5 - F5 - E5 - F5 -  D5 - - - A4 - - - . . . . A4 - C5 -"
  6 notes" D5 - . D5 F5 - Bb5 - A5 - G5 - F5 - G5 -  E5 - - - C5 - - - . . G4 - C5 - E5 -"
  6 notes" A5 - - G5 - - F5 - G5 - - F5 - - E5 -  F5 - - E5 - - D5 - A4 - - - . . . ."
  6 notes" Bb4 - D5 - F5 - Bb5 - A5 - F5 - D5 - F5 -  E5 - - - G5 - - - A5 - - - C#5 - E5 -"
  pizzicato track
  12 notes" D2 D2 D3 D2 D2 D3 C3 A2  D2 D2 D3 D2 D2 D3 F2 A2"
  12 notes" Bb1 Bb1 Bb2 Bb1 Bb1 Bb2 F2 Bb2  C2 C2 C3 C2 A1 A2 E2 A2"
  drum-track   6 notes" K . H . S . H H K . K H S . H .  K . H . S . H H K . K H S S T T"
end-song

tune fanfare   6 notes" D4 A4 D5+D3 - F5 A5+D5+D4 - - -"  end-tune
tune dusk     15 notes" F5+D3 E5 D5+Bb2 C#5+A2 D5+A3+D3 - -"  end-tune

: cartridge-title ( -- c-addr u ) s" MORNING STAR" ;
: cartridge-music ( -- tune ) fanfare ;

\ ---- The score

0 value score   0 value best   0 value wave   0 value lives   0 value gems
0 value run     \ the blows that have come in quick succession
0 value heat    \ the frames left in which to add to them

: award ( n -- ) run 8 min 1 max * score + 30000 min to score ;

4 buffer: keepsake   \ the best score and the calibration, as the cartridge keeps them
: remember ( -- ) best calibration @ keepsake 2!  keepsake 4 save-data drop ;
: recall ( -- ) keepsake 4 load-data if keepsake 2@ calibration ! to best then ;

\ ---- The ship, and the star on its chain. Places and speeds are in fine units.

0 value ship-x   0 value ship-y   0 value ship-dx   0 value ship-dy   0 value shield
0 value star-x   0 value star-y   0 value star-dx   0 value star-dy   0 value swing
0 value power

120 constant full-power
 420 constant deadly-swing   1000 constant mighty-swing

: launch ( -- )
  0 to ship-x  0 to ship-y  0 to ship-dx  0 to ship-dy  100 to shield  full-power to power
  0 to star-x  -25 fine to star-y  700 to star-dx  0 to star-dy  0 to run ;

: within-walls ( fine -- fine' ) -112 fine max 108 fine min ;
: toward ( speed stick -- speed' ) 4 * over - 4 / + ;

: fly ( -- )
  ship-dx analog-x toward dup to ship-dx  ship-x + within-walls to ship-x
  ship-dy analog-y toward dup to ship-dy  ship-y + within-walls to ship-y
  shield if -1 +to shield then ;

\ The chain is a spring. Whirling pushes the star round the ship, the way that it is going.
: stretch-x ( -- n ) ship-x whole star-x whole - ;
: stretch-y ( -- n ) ship-y whole star-y whole - ;

: thrust ( n -- n' ) 8 * 40 min -40 max ;
: whirl ( -- )
  -2 +to power  swing 1500 > if exit then
  star-dx 16 / stretch-y * star-dy 16 / stretch-x * >
  if stretch-y stretch-x negate else stretch-y negate stretch-x then
  thrust +to star-dy  thrust 1 or +to star-dx ;

: rebound ( place speed -- place' speed' )
  over 2/ over 2/ + abs 60 fine > if negate else tuck + swap then ;

: swing-star ( -- )
  4 held? if power 1 > if whirl then else power full-power < if 1 +to power then then
  star-x  star-dx dup 128 / - stretch-x 4 * +  rebound to star-dx to star-x
  star-y  star-dy dup 128 / - stretch-y 4 * +  rebound to star-dy to star-y
  star-dx abs star-dy abs + to swing ;

: deflect ( -- ) star-dx negate to star-dx  star-dy negate to star-dy ;

: draw-player ( -- )
  50 brightness  ship-x whole ship-y whole move-to  stretch-x negate stretch-y negate line-by
  swing mighty-swing > if 127 else 90 then brightness
  swing deadly-swing > if spikes else ball then draw
  127 brightness  shield 4 and 0= if ship ship-x whole ship-y whole draw-at then ;

\ ---- Explosions

0 value blast-x   0 value blast-y   0 value blast-size   0 value blast-limit

: explode ( x y size -- ) to blast-limit  whole to blast-y  whole to blast-x  16 to blast-size ;

: draw-blast ( -- ) \ A crowded frame goes without it.
  blast-size blast-limit >= if exit then  5 +to blast-size
  spare-cycles 2900 > if blast-x blast-y move-to  sparks blast-size draw-scaled then ;

\ ---- The swarm. Each of its members moves in every frame, but thinks only in its turn,
\ which comes every 20 frames.

0 constant moth   1 constant wasp   2 constant beetle   3 constant jelly
4 constant mite   5 constant bolt   6 constant gem      8 constant egg   \ added until it hatches

0 constant .x   2 constant .y   4 constant .dx   6 constant .dy   8 constant .look
10 constant .kind   11 constant .age   12 constant /foe

20 constant most-foes
most-foes /foe * buffer: foes
foes value foes-end
0 value foe        \ the one that these words are about
0 value turn       \ the one that thinks next
0 value to-come    \ those that this wave has yet to send

: #foes< ( n -- flag ) /foe * foes + foes-end u> ;
: place ( -- x y ) foe .x + @  foe .y + @ ;
: kind ( -- n ) foe .kind + c@ ;
: age ( -- n ) foe .age + c@ ;
: look! ( shape -- ) foe .look + ! ;
: speed! ( dx dy -- ) foe .dy + !  foe .dx + ! ;

: add-foe ( x y kind shape -- )
  foes-end to foe  /foe +to foes-end
  look!  8 lshift foe .kind + !  foe .y + !  foe .x + !  0 0 speed! ;
: remove-foe ( -- ) /foe negate +to foes-end  foes-end foe /foe move ;

: to-ship ( -- dx dy ) ship-x whole foe .x + @ whole -  ship-y whole foe .y + @ whole - ;
: pace ( -- fine ) wave 12 min 6 * 64 + ;

: head-for-ship ( speed -- ) \ In one of eight directions, which is quick to work out.
  >r to-ship  over abs over abs 2* > if drop 0< if r> negate else r> then 0 speed! exit then
  over abs 2* over abs < if nip 0 swap 0< if r> negate else r> then speed! exit then
  r> dup 4 / - >r  swap 0< if r@ negate else r@ then  swap 0< if r> negate else r> then speed! ;

\ Without this they would all pile up on one track.
: flutter ( -- ) 256 random dup $f0 and 120 - foe .dx + +!  15 and 16 * 120 - foe .dy + +! ;

: stay-in ( addr -- ) \ Turn back, if it would be past a wall when it next thinks.
  dup @ 32 / over 4 + @ dup 4 / + 2/ + abs 118 8 * >
  if dup @ 0< if 60 else -60 then swap 4 + ! else drop then ;

: moth-mind ( -- ) pace head-for-ship flutter  age 1 and if moth-up else moth-down then look! ;
: mite-mind ( -- ) pace 2* head-for-ship flutter  grub look! ;
: beetle-mind ( -- ) pace 2/ 16 + head-for-ship  shell look! ;

: wasp-mind ( -- ) \ It hovers, spreads its wings, and darts to where the ship was.
  age 7 and dup 4 = if drop to-ship 6 * swap 6 * swap speed!  buzz play exit then
  dup 5 = if drop exit then
  0 0 speed!  3 = if wasp-open else wasp-shut then look! ;

: jelly-mind ( -- )
  pace 2/ negate head-for-ship flutter  bell look!
  age 7 and 6 = most-foes #foes< and if
    foe place bolt sting add-foe  to-ship 2* swap 2* swap speed!  to foe  spit play
  then ;

: bolt-mind ( -- ) age 7 > if remove-foe then ;
: gem-mind ( -- )
  age 1 and age 16 > and if glint else jewel then look!  age 24 > if remove-foe then ;

create minds
  ' moth-mind ,  ' wasp-mind ,  ' beetle-mind ,  ' jelly-mind ,  ' mite-mind ,  ' bolt-mind ,
  ' gem-mind ,  read-only

: think ( foe -- )
  to foe
  1 foe .kind + +!   \ the age is the low byte
  age 128 = if 32 foe .age + c! then
  kind egg and if age 2 <= if exit then  kind egg - foe .kind + c! then
  kind cells minds + @ execute  foe .x + stay-in  foe .y + stay-in ;

\ Even frames look for what the star has hit, and odd ones for what has hit the ship.
0 value trap-x   0 value trap-y   0 value trap-size   0 value caught

: set-trap ( x y reach -- ) dup 2* to trap-size  tuck - to trap-y  - to trap-x  0 to caught ;
: ?catch ( foe -- )
  dup .y + @ trap-y - trap-size u< if dup .kind + c@ egg < if to caught exit then then drop ;

: swarm ( -- )
  foes begin dup foes-end u< while
    dup .dy + @ over .y + +!  dup .dx + @ over @ + 2dup swap !
    trap-x - trap-size u< if dup ?catch then
    dup .look + @ over .x + c@ 2 pick .y + c@ draw-at  /foe +
  repeat drop ;

\ ---- Blows

create worths  2 c, 5 c, 8 c, 6 c, 3 c, 1 c,  read-only

: smash ( -- )
  place 44 explode  crunch play  1 +to run  45 to heat  kind worths + c@ award
  place kind remove-foe
  beetle = if
    2dup mite egg + grub add-foe
    most-foes #foes< if 6 fine - mite egg + grub add-foe else 2drop then
  else run 12 = gems 3 < and if gem jewel add-foe else 2drop then then ;

: star-hits ( -- )
  kind gem = swing deadly-swing <= or if 0 to caught exit then
  kind beetle = swing mighty-swing <= and 0= if smash exit then
  heat 41 < if deflect  clink play  45 to heat then ;

0 value wrecked
: ship-hits ( -- )
  kind gem = if remove-foe  gems 1+ 3 min to gems  sparkle play exit then
  shield 0= to wrecked  0 to caught ;

0 value nova   \ its radius
: ?nova ( -- )
  nova 0= if
    3 pressed? gems 0> and if -1 +to gems  4 to nova  40 to shield  blaze play then exit
  then
  nova 4 + dup 100 < and to nova
  foes-end foes u> if foes-end /foe - to foe  kind gem <> if 2 award then  remove-foe then ;
: draw-nova ( -- ) nova 0<> spare-cycles 3500 > and if 0 0 nova circle then ;

\ ---- The prism, which comes with every fourth wave

0 value prism-life   0 value prism-time   0 value stunned

0 value prism-x   0 value prism-y   0 value prism-z   \ it comes from afar

: steer-prism ( -- ) \ It turns, and then moves, in frames in which nobody has to think.
  caught turn 4 < or if exit then
  frames 1 and if frames 2/ frames 8 / 0 orient exit then
  prism-z 256 > if -24 +to prism-z exit then
  1 +to prism-time  76 prism-time 4 / sine prism-x - 8 / +to prism-x
  64 prism-time 3 * 8 / cosine prism-y - 8 / +to prism-y ;

: call-prism ( -- )
  wave 2/ 4 + to prism-life  0 to prism-time  0 to prism-x  64 to prism-y  1696 to prism-z ;

: near-prism? ( x y u -- flag ) >r whole swap whole swap prism-x prism-y r> near? ;

: crack-prism ( -- )
  -1 +to prism-life  30 to stunned  deflect  thump play  25 award
  prism-x fine prism-y fine 120 explode
  prism-life if exit then
  gong play-sample  foes to foes-end  lives 1+ 5 min to lives  0 to to-come ;

: fight-prism ( -- )
  steer-prism  stunned 2 and if 50 else 120 then brightness
  prism prism-x prism-y prism-z draw-model
  prism-z 256 > if exit then  stunned if -1 +to stunned exit then
  ship-x ship-y 20 near-prism? shield 0= and if true to wrecked then
  star-x star-y 26 near-prism? swing deadly-swing > and if crack-prism then ;

\ ---- The game

: draw-score ( -- ) \ In the busiest frames it has to wait.
  spare-cycles 3300 < if exit then  -120 127 score number
  spare-cycles 2300 < if exit then
  -30 123 move-to  power 2/ 0 line-by
  gems if 120 119 move-to  gems 0 do gem-token draw loop then ;
: draw-lives ( -- ) lives 0 ?do ship i 20 * lives 10 * - 10 + -60 draw-at loop ;

: newcomer ( -- kind ) \ Each of the first waves brings a new kind.
  16 random dup 10 < if drop moth exit then  10 - 2/ 1+  dup wave >= if drop moth then
  prism-life if 1 and then ;

: far-spot ( -- x y ) \ On the far side of the ship, one way or the other.
  224 random 114 - fine  frames 8 and
  if ship-x 0< if 106 else -110 then fine swap else ship-y 0< if 104 else -110 then fine then ;

: crowd ( -- n ) prism-life if 2 else wave 4 * 6 + most-foes min then ;

: reinforce ( -- )
  turn 3 and 3 <> prism-life 0<> turn 3 > and or to-come 0= or if exit then
  crowd #foes< if far-spot newcomer egg + glint add-foe  prism-life 0= if -1 +to to-come then then ;

: take-turn ( -- )
  turn 1+ dup most-foes < and to turn
  turn /foe * foes + dup foes-end u< if think else drop reinforce then ;

: melee ( -- ) \ A frame has time for a blow or for a thought.
  frames 1 and if ship-x ship-y 9 fine else star-x star-y 15 fine then set-trap
  100 brightness swarm
  caught if caught to foe  frames 1 and if ship-hits else star-hits then then
  caught 0= if take-turn then  heat if -1 +to heat else 0 to run then ;

: steer ( -- ) next-frame  fly swing-star draw-player ;
: action ( -- ) steer melee ?nova  prism-life if fight-prism then  draw-score draw-nova draw-blast ;

: next-wave ( -- )
  1 +to wave  wave 8 * 16 + to to-come  foes to foes-end
  80 0 do
    steer draw-score draw-lives  -58 70 s" WAVE" 18 vector-text  26 70 wave digits 18 vector-text
  loop
  wave 3 and 0= if call-prism then  60 to shield ;

: lose-life ( -- )
  ship-x ship-y 250 explode  wreck play  -1 +to lives  0 to nova  false to wrecked
  foes-end foes ?do i to foe  0 0 speed!  /foe +loop
  70 0 do next-frame  50 brightness swarm  draw-score draw-lives  127 brightness draw-blast loop
  foes-end foes - /foe / 2/ +to to-come  foes to foes-end  launch ;

: wave-over? ( -- flag ) to-come prism-life or 0= foes-end foes = and ;

: voyage ( -- )
  0 to score  0 to wave  3 to lives  1 to gems  0 to prism-life  0 to blast-limit
  launch  battle loop-tune  next-wave
  begin action  wrecked if lose-life then  wave-over? if next-wave then  lives 0= until ;

: game-over ( -- )
  dusk play-tune  score best >
  200 0 do
    next-frame  60 s" GAME OVER" 22 vector-centred  10 score digits 30 vector-centred
    dup frames 16 and and if -50 s" A NEW BEST" centred then
  loop
  if score to best remember then ;

\ The title's hills scroll by. They repeat every 512 units.
create hills  -124 , -84 , -116 , -100 , -66 , -120 , -92 , -108 ,  read-only
: draw-hills ( -- )
  frames 511 and  dup 128 + 0 camera  64 /
  dup 6 + over do
    i 64 *  i 7 and cells hills + @  2 pick i = if world-move-to else world-line-to then
  loop drop ;

: banner ( -- ) 122 s" MORNING" 24 vector-centred  90 s" STAR" 24 vector-centred ;
: instructions ( -- ) 10 s" 4 WHIRL 3 NOVA" centred  60 brightness draw-hills ;
: trophy ( -- )
  frames 2/ 6 0 orient  prism 0 20 170 draw-model
  -45 -50 s" BEST" text  5 -50 best number  -90 s" 1 CALIBRATE" centred ;

: title ( -- )
  dawn loop-tune  0
  begin
    next-frame  1 random drop   \ so that the wait chooses the swarm
    1 pressed? if calibrate remember next-frame then
  any-button? 0= while   \ a frame has no time both to draw this and to start a game
    120 brightness  1+ dup 256 and
    if trophy else banner instructions then
  repeat  drop silence ;

: main ( -- )
  4 Vec_Joy_Resltn c!   \ five bits of the stick are enough, and quicker to read
  recall  begin title voyage game-over again ;
