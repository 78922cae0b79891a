\ Playing tunes and sounds. The BIOS plays the tune into its work buffer, and then each sound takes
\ one of the three channels from it.

private
\ A sound. A voice is a copy of one, which counts down.
0 constant s.frames
2 constant s.period    \ in sixteenths
4 constant s.slide
6 constant s.volume    \ in 256ths
8 constant s.fade      \ odd in a noise
10 constant /sound
/sound 3 * buffer: voices
voices /sound + constant voice-b   voice-b /sound + constant voice-c

variable current-tune   variable repeating
variable sounding      \ is there anything to send to the chip?

: noise? ( sound -- x ) s.fade + @ 1 and ;
: frames-left ( voice -- n ) s.frames + @ ;

: mixer! ( enable channel -- ) \ 1 enables the tone, and 8 the noise.
  tuck lshift invert swap  9 swap lshift Vec_Music_Wk_7 c@ or and  Vec_Music_Wk_7 c! ;
: volume! ( n channel -- ) negate Vec_Music_Wk_A 2 + + c! ;

: sing ( voice channel -- )
  over s.period + @ 4 rshift  2 pick noise?
  if Vec_Music_Wk_6 c! 8 else over 2* negate Vec_Music_Wk_1 + ! 1 then  over mixer!
  swap s.volume + c@ swap volume! ;

: age ( voice -- ) dup s.slide + @ over s.period + +!  dup s.fade + @ swap s.volume + +! ;

: mix-voice ( voice channel -- )
  over frames-left 0= if 2drop exit then
  sounding on  -1 2 pick s.frames + +!
  over frames-left if over swap sing age else nip 0 over volume!  1 swap mixer! then ;

: mix-tune ( -- )
  Vec_Music_Flag c@ 0= if repeating @ if 1 Vec_Music_Flag c! else current-tune off exit then then
  current-tune @ _Init_Music_chk  sounding on ;

: mix-sound ( -- )
  sounding @ 0= if exit then  sounding off
  current-tune @ if mix-tune then
  voices 0 mix-voice  voice-b 1 mix-voice  voice-c 2 mix-voice  _Do_Sound ;

: start-sounding ( -- ) sounding @ 0= if _Init_Music_Buf sounding on then ;

: voice-for ( sound -- voice )
  noise? if voice-c else voices frames-left voice-b frames-left > if voice-b else voices then then ;

public
: play ( sound -- ) \ Start a sound made by TONE or NOISE. Two tones and a noise can play at once.
  start-sounding  dup voice-for /sound move ;

: play-tune ( tune -- ) \ Start a tune.
  start-sounding  current-tune !  repeating off  1 Vec_Music_Flag c! ;
: loop-tune ( tune -- ) \ Start a tune, and repeat it until SILENCE.
  play-tune repeating on ;
: tune-playing? ( -- flag ) \ Is a tune playing?
  current-tune @ 0<> ;

: silence ( -- ) \ Stop the tune and all sounds.
  current-tune off  voices /sound 3 * erase  _Init_Music_Buf _Do_Sound  sounding off ;
