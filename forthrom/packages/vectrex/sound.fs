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

6 constant song.player   \ a song starts with a cell of 0, and names the word that plays it

: noise? ( sound -- x ) s.fade + @ 1 and ;
: frames-left ( voice -- n ) s.frames + @ ;

\ This runs in every frame that has a sound, so each channel has its own machine code.
paged also assembler
: voice ( channel -- voice ) /sound * voices + ;
: volume-register ( channel -- addr ) negate Vec_Music_Wk_A 2 + + ;
: period-register ( channel -- addr ) -2 * Vec_Music_Wk_1 + ;

: enable, ( bit channel -- ) \ 1 is the tone, and 8 the noise.
  Vec_Music_Wk_7 lda,  9 over lshift # ora,  lshift invert # anda,  Vec_Music_Wk_7 sta, ;

: slide, ( offset -- ) \ Add the next cell to this one, and leave in D what it was.
  dup ,x ldd,  d pshs,  dup cell+ ,x addd,  ,x std,  d puls, ;

: mix-voice, ( channel -- )
  {: channel :}
  channel voice # ldx,  s.frames ,x ldy,  ne if,
    sounding sty,  -1 ,y leay,  s.frames ,x sty,
    eq if,  channel volume-register clr,  1 channel enable,
    else,
      s.volume slide,  channel volume-register sta,
      s.period slide,  sixteenth,
      channel 2 = if Vec_Music_Wk_6 stb, 8 else channel period-register std, 1 then channel enable,
    then,
  then, ;
previous exportable

code mix-voices ( -- ) d pshu,  0 mix-voice,  1 mix-voice,  2 mix-voice,  d pulu,  next, end-code

: mix-tune ( -- )
  Vec_Music_Flag c@ 0= if repeating @ if 1 Vec_Music_Flag c! else current-tune off exit then then
  current-tune @ dup @ if _Init_Music_chk else dup song.player + perform then  sounding on ;

variable mixed   \ has the work buffer yet to be sent?

: mix-sound ( -- )
  sounding @ dup mixed ! 0= if exit then  sounding off
  current-tune @ if mix-tune then  mix-voices ;

label put-register   \ Register A of the sound chip takes B.
  dac sta,  $19 # lda,  mux sta,  mux-off # lda,  mux std,  $1101 # ldd,  mux sta,  mux stb,  rts,
end-code

paged also assembler
: send-register, ( n -- )
  >r  Vec_Music_Work 13 + r@ - ldb,  Vec_Snd_Shadow r@ + cmpb,
  ne if,  Vec_Snd_Shadow r@ + stb,  r> # lda,  put-register jsr,  then, ;
: send-registers, ( -- ) 0 13 do i send-register, -1 +loop ;
previous exportable

code send-registers ( -- ) \ A quicker Do_Sound.
  d x tfr,  send-registers,  x d tfr,  next,
end-code
: send-sound ( -- ) mixed @ if send-registers then ;

: start-sounding ( -- ) sounding @ 0= if _Init_Music_Buf sounding on then ;

: voice-for ( sound -- voice )
  noise? if voice-c else voices frames-left voice-b frames-left > if voice-b else voices then then ;

public
: play ( sound -- ) \ Start a sound made by TONE or NOISE. Two tones and a noise can play at once.
  start-sounding  dup voice-for /sound move ;

: play-tune ( tune -- ) \ Start a tune or a song.
  start-sounding  current-tune !  repeating off  1 Vec_Music_Flag c! ;
: loop-tune ( tune -- ) \ Start a tune or a song, and repeat it until SILENCE.
  play-tune repeating on ;
: tune-playing? ( -- flag ) \ Is a tune playing?
  current-tune @ 0<> ;

: silence ( -- ) \ Stop the tune and all sounds.
  current-tune off  voices /sound 3 * erase  _Init_Music_Buf send-registers  sounding off ;
