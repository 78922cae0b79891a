\ Making songs and instruments.

private
variable open-song   variable #tracks
variable open-track   variable track-frames   variable player   \ 0 for drums

: ?in-song ( -- ) open-song @ 0= -22 and fail" this belongs between SONG and END-SONG" ;

2000 room-in-page
table lowest-periods   \ from C1
  2867 , 2706 , 2554 , 2411 , 2275 , 2148 , 2027 , 1913 , 1806 , 1705 , 1609 , 1519 ,
end-table

: >period ( c-addr u -- period )
  2dup >pitch 12 - dup 84 u>= if drop -24 fail-about" not a note from C1 to B7" then  nip nip
  12 /mod swap cells lowest-periods + @ 2* swap rshift 1+ 2/ ;

: >drum ( c-addr u -- period instrument )
  over c@ >upper over 1 = and case
    'K' of 500 kick-drum endof   'S' of 420 snare-drum endof   'T' of 480 tom-drum endof
    'H' of 0 closed-hat endof    'O' of 0 open-hat endof       'C' of 0 cymbal endof
    drop -24 fail-about" not one of the drums K, S, T, H, O and C"
  endcase 2swap 2drop ;

: song-note, ( frames period instrument -- ) rot c, swap , , ;
: song-rest, ( frames -- ) 0 no-instrument song-note, ;

: song-hold, ( frames -- )
  here open-track @ = if song-rest, exit then
  here /note - 2dup c@ + 256 < if tuck c@ + swap c! exit then
  dup 1+ @ swap 3 + @ song-note, ;

: song-beat, ( frames c-addr u -- )
  open-track @ 0= -22 and fail" a song's notes come after TRACK or DRUM-TRACK"
  2 pick track-frames @ + dup 0< -24 and fail" a track can last at most 32767 frames"
  track-frames !
  2dup s" -" compare 0= if 2drop song-hold, exit then
  2dup s" ." compare 0= if 2drop player @ if song-rest, else song-hold, then exit then
  player @ if >period player @ else >drum then song-note, ;

: end-track ( -- )
  open-track @ 0= if exit then
  here open-track @ = if 255 song-rest, then  0 c,  open-track @ ,  open-track off
  open-song @ song.frames + dup @ track-frames @ max swap ! ;

: start-track ( instrument | 0 -- )
  ?in-song  #tracks @ 3 = -24 and fail" a song can have at most three tracks"
  end-track  player !  track-frames off  here open-track !
  here open-song @ song.tracks + #tracks @ cells + !  1 #tracks +! ;

public
: instrument ( c-addr u vibrato "name" -- ) \ Define one, with a volume for each frame.
  0 15 ?range fail" a vibrato is from 0 to 15"  >r
  2dup bounds ?do i c@ hex-digit 0< -24 and fail" a volume is one of the digits 0 to F" loop
  create read-only  1 c, 0 , r> c, volumes, ;

: song ( "name" -- ) \ Start a song. The name will give it to PLAY-TUNE.
  create read-only  here open-song !  0 , 0 ,  rest-note c, $80 c,
  ['] play-song ,  0 ,  0 , 0 , 0 ,
  #tracks off  open-track off  ['] song-beat, 'beat ! ;

: track ( instrument -- ) \ In a song, start one of up to three tracks. NOTES" fills it.
  start-track ;
: drum-track ( -- ) \ In a song, start a track whose beats are the drums K, S, T, H, O and C.
  0 start-track ;
: played-by ( instrument -- ) \ In a track, change the instrument.
  ?in-song  player ! ;

: end-song ( -- ) \ End a song. It lasts as long as its longest track, and shorter ones repeat.
  ?in-song  begin #tracks @ 3 < while drum-track repeat  end-track  open-song off  'beat off ;
