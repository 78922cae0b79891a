\ Rockfall: break up the rocks, and keep clear of the mine that hunts you.
\ The stick turns the ship. Button 4 fires, and button 3 or the stick pushed up is thrust.
\
\ Everything that moves is a Neon object.

needs neon
needs vectrex

\ ---- Pictures and sounds

shape dart    9 0 move,  -6 6 line,  -3 0 line,  -6 -6 line,  close,  end-shape
shape flame  -5 3 move,  -13 0 line,  -5 -3 line,  end-shape
shape boulder
  19 4 move,  7 19 line,  -13 15 line,  -20 -4 line,  -6 -19 line,  4 -11 line,  15 -13 line,  close,
end-shape
shape stone   12 3 move,  2 12 line,  -11 6 line,  -8 -10 line,  6 -10 line,  close,  end-shape
shape pebble   7 1 move,  -1 6 line,  -6 -1 line,  2 -6 line,  close,  end-shape
shape spikes   8 0 move,  -6 5 line,  3 -8 line,  3 8 line,  -6 -5 line,  close,  end-shape
shape sparks
  4 1 move, 7 2 line,   -1 4 move, -2 8 line,   -4 -1 move, -7 -3 line,   2 -4 move, 3 -7 line,
end-shape

dart rotations darts         flame rotations flames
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

\ ---- Things that drift. Places are in fine units, so they wrap round the screen by themselves.

:class Body <super Object
  Int X   Int Y   Int DX   Int DY
  Int Life   \ 0 while it is out of play

  :m alive: ( -- x ) get: Life ;m
  :m kill: ( -- ) 0 put: Life ;m
  :m where: ( -- x y ) get: X whole  get: Y whole ;m
  :m place: ( x y -- ) fine put: Y  fine put: X ;m
  :m aim: ( speed angle -- ) polar put: DY  put: DX ;m
  :m push: ( speed angle -- ) polar +: DY  +: DX ;m
  :m drift: ( -- ) get: DX +: X  get: DY +: Y  where: self move-to ;m
  :m brake: ( -- ) get: DX -64 / +: DX  get: DY -64 / +: DY ;m
  :m near: ( x y u -- flag ) \ Most things are far apart across, so that is tested first.
    rot get: X whole - abs over < if swap get: Y whole - abs > else 2drop false then ;m
;class

:class Burst <super Body
  Int Limit
  :m start: ( x y size -- ) put: Limit  place: self  12 put: Life ;m
  :m tick: ( -- )
    alive: self 0= if exit then
    drift: self  sparks get: Life draw-scaled
    4 +: Life  get: Life get: Limit > if kill: self then ;m
;class

Burst debris

:class Shot <super Body
  :m fire: ( x y angle -- ) 1000 swap aim: self  place: self  36 put: Life  pew play ;m
  :m tick: ( -- ) alive: self if drift: self  _Dot_here _Dot_here  -1 +: Life then ;m
;class

\ A group passes on each message that it does not know to all its members.
:class Group <super List vectored
  :m spare: ( -- object | 0 ) \ A member that is out of play.
    size: self 0 do i at: self dup alive: Body 0= if unloop exit then drop loop 0 ;m
;class

3 Group shots
instance Shot add: shots   instance Shot add: shots   instance Shot add: shots

\ ---- The ship

:class Ship <super Body
  Int Heading
  Int Shield   \ the frames for which nothing can hurt it

  :m launch: ( -- )
    0 0 place: self  0 0 aim: self  16 put: Heading  120 put: Shield  1 put: Life ;m
  :m exposed: ( -- flag ) alive: self 0<>  get: Shield 0= and ;m
  :m wreck: ( -- ) kill: self  where: self 200 start: debris  boom play ;m

  :m shoot: ( -- ) spare: shots ?dup if >r  where: self get: Heading r> fire: Shot then ;m
  :m thrust: ( -- )
    12 get: Heading push: self  rumble play
    frames 2 and if where: self move-to  get: Heading flames draw then ;m

  :m tick: ( -- )
    alive: self 0= if exit then
    stick-x negate +: Heading  get: Shield if -1 +: Shield then
    brake: self  drift: self  get: Shield 4 and 0= if get: Heading darts draw then
    3 held? stick-y 0> or if thrust: self then
    4 pressed? if shoot: self then ;m
;class

Ship player

\ ---- Hazards. To save time, each frame tests only the ship or one of the shots against them all.

0 value target     \ that one, or 0
0 value target-x   0 value target-y
0 value hazards-left

: choose-target ( -- )
  frames 3 and dup 3 < if at: shots dup alive: Body else drop player exposed: player then
  0<> and to target  target if target where: Body to target-y to target-x then ;

selector shatter:

:class Hazard <super Body
  Int Radius
  :m collide: ( -- )
    1 +to hazards-left
    target 0= if exit then
    target-x target-y get: Radius near: self 0= if exit then
    where: self 44 start: debris  crack play
    target player = if wreck: player else target kill: Body then  0 to target
    self defer shatter: ;m
;class

8 Group rocks

: rock-speed ( size -- fine ) -45 * 200 +  wave 12 min 14 * +  50 random + ;

\ A rock's life is its size, from 1 to 3.
:class Rock <super Hazard
  Int Angle   Int Spin
  :m form: ( x y size -- )
    dup put: Life  dup 6 * 4 + put: Radius  rock-speed 64 random aim: self  place: self
    -90 90 between put: Spin ;m
  :m shatter: ( -- )
    4 get: Life - 10 * award  -1 +: Life  alive: self 0= if exit then
    where: self get: Life form: self
    spare: rocks ?dup if >r  where: self get: Life r> form: Rock then ;m
  :m outline: ( -- shape )
    get: Angle whole  get: Life 1 = if pebbles else get: Life 2 = if stones else boulders then then ;m
  :m tick: ( -- )
    alive: self if get: Spin +: Angle  drift: self  outline: self draw  collide: self then ;m
;class

instance Rock add: rocks   instance Rock add: rocks   instance Rock add: rocks
instance Rock add: rocks   instance Rock add: rocks   instance Rock add: rocks
instance Rock add: rocks   instance Rock add: rocks

:class Mine <super Hazard
  :m lay: ( -- ) -128 -100 100 between place: self  0 0 aim: self  11 put: Radius  1 put: Life ;m
  :m shatter: ( -- ) kill: self  100 award ;m
  :m hunt: ( -- )
    wave 8 min 4 * 30 +  where: player where: self rot swap - -rot - swap bearing  push: self
    ping play ;m
  :m tick: ( -- )
    alive: self 0= if exit then
    frames 15 and 0= if hunt: self then
    brake: self  drift: self  spikes draw  collide: self ;m
;class

Mine hunter

\ ---- The game

0 value patience   \ the frames until the next mine

: wait-for-mine ( -- ) 1100 wave 8 min 100 * - to patience ;
: tempt-mine ( -- )
  alive: hunter if exit then  -1 +to patience  patience 0= if lay: hunter wait-for-mine then ;

: scatter ( n -- ) \ Big rocks, along the edge.
  kill: rocks  0 do -128  -128 127 between  i 1 and if swap then  3 i at: rocks form: Rock loop ;

: draw-score ( -- )
  -120 127 score number  lives 1 max 1 ?do 126 i 14 * - 118 move-to  16 darts draw loop ;

: action ( -- )
  next-frame  draw-score  choose-target  0 to hazards-left  tick: rocks
  127 brightness  tick: hunter  tick: shots  tick: player  tick: debris ;

: interlude ( frames -- ) 0 do action loop ;

: next-wave ( -- )
  1 +to wave  80 0 do action  -35 60 s" WAVE" text  15 60 wave number loop
  wave 1+ 5 min scatter  wait-for-mine ;

: lose-life ( -- ) 100 interlude  kill: hunter  -1 +to lives  lives if launch: player then ;

: mission ( -- )
  0 to score  0 to wave  3 to lives  kill: rocks  launch: player  next-wave
  begin
    action tempt-mine
    frames 63 and 0= if heartbeat play then
    alive: player 0= if lose-life else hazards-left 0= if victory play-tune next-wave then then
  lives 0= until ;

: game-over ( -- )
  score best max to best  dirge play-tune
  200 0 do action  14 text-size 20 s" GAME OVER" centred loop ;

: title ( -- )
  theme play-tune  3 scatter  0 to target
  begin
    next-frame  1 random drop   \ so that the wait chooses the rocks
    17 text-size  70 s" ROCKFALL" centred  10 text-size
    -40 -10 s" BEST" text  10 -10 best number  -60 s" 3 THRUST  4 FIRE" centred
    60 brightness  tick: rocks
  any-button? until  silence ;

: main ( -- ) begin title mission game-over again ;
