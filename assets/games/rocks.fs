\ Rockfall: break up the rocks, and keep clear of the mine that hunts you.
\ The stick turns the ship. Button 4 fires, and button 3 or the stick pushed up is thrust.
\
\ Everything that moves is a Neon object.

needs cartridge
needs neon
needs vectrex

\ ---- Pictures and sounds

shape dart    9 0 move,  -6 6 line,  -3 0 line,  -6 -6 line,  close,  end-shape
shape rocket
  -3 0 move,  -6 6 line,  9 0 line,  -6 -6 line,  -3 0 line,  -14 0 line,
end-shape
shape token   4 10 line,  8 0 line,  12 0 move,  end-shape   \ ends where the next begins
shape boulder
  19 4 move,  7 19 line,  -13 15 line,  -20 -4 line,  -6 -19 line,  4 -11 line,  15 -13 line,
  close,
end-shape
shape stone   12 3 move,  2 12 line,  -11 6 line,  -8 -10 line,  6 -10 line,  close,  end-shape
shape pebble   7 1 move,  -1 6 line,  -6 -1 line,  2 -6 line,  close,  end-shape
shape spikes   8 0 move,  -6 5 line,  3 -8 line,  3 8 line,  -6 -5 line,  close,  end-shape
shape sparks
  4 1 move, 8 2 line,   -2 4 move, -4 7 line,   -1 -4 move, -2 -8 line,
end-shape

dart rotations darts         rocket rotations rockets
boulder rotations boulders   stone rotations stones   pebble rotations pebbles

1800  500 10 12 tone pew
  10   28 24 14 noise crack
  16   31 90 15 noise boom
  28   31  5  9 noise rumble
 700 1100  6 10 tone ping
  70   60  8 13 tone heartbeat

tune theme
  7 notes" E3 B3 E4 G4+E3 - F#4 E4 B4+C3 - - A4 G4 F#4+D3 - D4 - E4+B3+E3 - - -"
end-tune
tune victory   5 notes" E4 G4 B4 E5+E4 - -"  end-tune
tune dirge    16 notes" G4+E3 F#4 E4+C3 D#4+B2 E4+B3+E3 - -"  end-tune

: cartridge-title ( -- c-addr u ) s" ROCKFALL" ;
: cartridge-music ( -- tune ) theme ;

0 value score   0 value best   0 value wave   0 value lives

: award ( n -- ) score + 30000 min to score ;

2 buffer: keepsake   \ the best score, as the cartridge keeps it
: recall ( -- ) keepsake 2 load-data if keepsake @ to best then ;
: ?new-best ( -- ) score best > if score to best  best keepsake !  keepsake 2 save-data drop then ;

\ ---- Bodies. Places are in fine units, so they wrap round the screen by themselves.

: drag ( speed -- n ) 32 + 64 / negate ;

0 value bodies   \ the newest; each links to the one before

:class Body <super Object
  Int X   Int Y   Int DX   Int DY
  Int Life   \ 0 while it is out of play
  Int Link

  :m join: ( -- ) bodies put: Link  self to bodies ;m
  :m next: ( -- body | 0 ) get: Link ;m
  :m alive: ( -- x ) get: Life ;m
  :m kill: ( -- ) 0 put: Life ;m

  :m where: ( -- x y ) get: X whole  get: Y whole ;m
  :m place: ( x y -- ) fine put: Y  fine put: X ;m
  :m aim: ( speed angle -- ) polar put: DY  put: DX ;m
  :m push: ( speed angle -- ) polar +: DY  +: DX ;m
  :m brake: ( -- ) get: DX drag +: DX  get: DY drag +: DY ;m
  :m drift: ( -- ) get: DX +: X  get: DY +: Y ;m
  :m visit: ( -- ) where: self move-to ;m
;class

selector tick:   \ Each kind of body has its own way to move, and to draw itself.

: tick-all ( -- )
  bodies begin ?dup while  dup alive: Body if dup defer tick: then  next: Body repeat ;

: spare ( body n -- body' | 0 ) \ The first that is out of play, among n from this one.
  0 do dup alive: Body 0= if unloop exit then next: Body loop drop 0 ;

:class Burst <super Body
  Int Limit
  :m start: ( x y size -- ) put: Limit  place: self  12 put: Life ;m
  :m tick: ( -- )
    visit: self  sparks get: Life draw-scaled
    4 +: Life  get: Life get: Limit > if kill: self then ;m
;class

Burst debris   join: debris

:class Shot <super Body
  :m fire: ( x y angle -- ) 1000 swap aim: self  place: self  36 put: Life  pew play ;m
  :m tick: ( -- ) drift: self  where: self dot _Dot_here  -1 +: Life ;m
;class

Shot shot1   join: shot1   Shot shot2   join: shot2   Shot shot3   join: shot3

\ ---- The ship

:class Ship <super Body
  Int Heading
  Int Shield   \ the frames for which nothing can hurt it

  :m launch: ( -- )
    0 0 place: self  0 0 aim: self  16 put: Heading  120 put: Shield  1 put: Life ;m
  :m exposed: ( -- flag ) alive: self 0<>  get: Shield 0= and ;m
  :m wreck: ( -- ) kill: self  where: self 200 start: debris  boom play ;m

  :m shoot: ( -- ) shot3 3 spare ?dup if >r  where: self get: Heading r> fire: Shot then ;m
  :m thrust: ( -- ) frames 1 and if 24 get: Heading push: self  else rumble play then ;m

  :m tick: ( -- )
    3 held? stick-y 0> or { burning }
    stick-x negate +: Heading  burning if thrust: self then  4 pressed? if shoot: self then
    brake: self  drift: self  get: Shield if -1 +: Shield then
    get: Shield 4 and if exit then
    visit: self  get: Heading  burning frames and 2 and if rockets else darts then draw ;m
;class

Ship player   join: player

\ ---- Hazards. To save time, each frame tests only the ship or one of the shots against them.

create targets  player , shot1 , shot2 , shot3 ,
0 value target   \ this frame's, or 0
0 value target-x   0 value target-y

: choose-target ( -- )
  frames 3 and cells targets + @  dup where: Body to target-y to target-x
  dup player = if exposed: player else dup alive: Body 0<> then  and to target ;

10 constant most-hazards   \ all that a frame has time for
0 value hazards

selector shatter:

:class Hazard <super Body
  Int Radius
  :m appear: ( x y radius life -- ) put: Life  put: Radius  place: self  1 +to hazards ;m
  :m vanish: ( -- ) alive: self if kill: self  -1 +to hazards then ;m
  :m struck: ( -- flag ) \ Most things are far apart across, so that is tested first.
    get: X whole target-x - abs get: Radius <  target and
    dup if drop  get: Y whole target-y - abs get: Radius < then ;m
  :m explode: ( -- )
    where: self 44 start: debris  crack play
    target player = if wreck: player else target kill: Body then  0 to target
    self defer shatter: ;m
;class

0 value rocks   \ the newest

: rock-speed ( size -- fine ) 45 * negate 200 +  wave 12 min 16 * + ;

\ A rock's life is its size, from 1 to 3.
:class Rock <super Hazard
  Int Course   Int Angle   Int Spin

  :m form: { left up size way -- }
    left up  size 6 * 4 +  size appear: self
    way put: Course  size rock-speed way aim: self  way 63 and 4 * 126 - put: Spin ;m

  :m shatter: { \ size way -- }
    get: Life 1- to size  get: Course 5 + 8 random + to way
    3 size - 10 * award  vanish: self  size 0= if exit then
    where: self size way form: self
    hazards most-hazards < if where: self size way 17 -  rocks most-hazards spare form: Rock then ;m

  :m outline: ( -- shape )
    get: Angle whole
    get: Life 1 = if pebbles else get: Life 2 = if stones else boulders then then ;m

  :m tick: ( -- )
    get: Spin +: Angle  drift: self
    struck: self if explode: self else visit: self outline: self draw then ;m
;class

instance Rock join: Rock   instance Rock join: Rock   instance Rock join: Rock
instance Rock join: Rock   instance Rock join: Rock   instance Rock join: Rock
instance Rock join: Rock   instance Rock join: Rock   instance Rock join: Rock
instance Rock join: Rock   bodies to rocks

: far-edge ( -- x y ) -128  where: player nip 68 + 120 random + ;   \ well away from the ship

:class Mine <super Hazard
  :m lay: ( -- ) far-edge 11 1 appear: self  0 0 aim: self ;m
  :m shatter: ( -- ) vanish: self  100 award ;m
  :m hunt: ( -- )
    wave 8 min 5 * 35 +  where: player where: self rot swap - -rot - swap bearing  push: self
    ping play ;m
  :m tick: ( -- )
    frames 15 and 0= if hunt: self then  brake: self  drift: self
    struck: self if explode: self else visit: self spikes draw then ;m
;class

Mine hunter   join: hunter

\ ---- The game

0 value to-come    \ the boulders that this wave has yet to send
0 value patience   \ the frames until the next mine

: roll-in ( -- )
  far-edge 3  20 random 10 -  2 random 32 * +  rocks most-hazards spare form: Rock ;
: clear-sky ( -- )
  vanish: hunter  rocks most-hazards 0 do dup vanish: Hazard next: Body loop drop ;

: wait-for-mine ( -- ) 1100 wave 8 min 110 * - to patience ;

: reinforce ( -- ) \ Once a second, if there is room.
  frames 63 and 5 <> if exit then
  heartbeat play  alive: hunter 0= if -64 +to patience then
  hazards wave 2/ 2 + 6 min > if exit then
  patience 0< if lay: hunter wait-for-mine else to-come if roll-in -1 +to to-come then then ;

: draw-score ( -- ) -120 127 score number  96 117 move-to  lives 1 max 1 ?do token draw loop ;

: motion ( -- ) choose-target  110 brightness tick-all ;
: action ( -- ) next-frame motion draw-score ;

: next-wave ( -- )
  1 +to wave  wave 2 + to to-come  wait-for-mine
  90 0 do next-frame  -35 60 s" WAVE" text  15 60 wave number  motion draw-score loop ;

: lose-life ( -- )
  100 0 do action loop  vanish: hunter  -1 +to lives  lives if launch: player then ;

: mission ( -- )
  next-frame  0 to score  0 to wave  3 to lives  clear-sky  launch: player  next-wave
  begin
    next-frame reinforce motion draw-score
    alive: player 0= if lose-life then
    hazards to-come or 0= if victory play-tune next-wave then
  lives 0= until ;

: game-over ( -- )
  ?new-best  dirge play-tune
  200 0 do next-frame  14 text-size 20 s" GAME OVER" centred  10 text-size motion draw-score loop ;

: title ( -- )
  next-frame  theme play-tune  0 to wave  clear-sky  roll-in roll-in roll-in
  begin
    next-frame  1 random drop   \ so that the wait chooses the rocks
    127 brightness  17 text-size  70 s" ROCKFALL" centred  10 text-size
    frames 64 and if -30 s" 3 THRUST  4 FIRE" centred
    else -40 -30 s" BEST" text  10 -30 best number then
    60 brightness tick-all
  any-button? until  silence ;

: main ( -- ) recall  begin title mission game-over again ;
