\ Making sounds and tunes.

private
: ?range ( n low high -- n code ) 2 pick -rot 1+ within 0= -24 and ;

: sound, ( period1 period2 frames volume noise? "name" -- )
  {: start end length volume noisy :}
  length 1 250 ?range fail" a sound lasts from 1 to 250 frames" drop
  volume 1 15 ?range fail" a volume is from 1 to 15" drop
  create read-only  length 1+ ,  start 4 lshift 8 + ,
  end start - 16 m* length 1- 1 max sm/rem nip ,
  volume 8 lshift 255 + ,  volume 160 * length / -2 and negate noisy 1 and - , ;

: period ( hertz -- u )
  50 12000 ?range fail" a pitch is from 50 to 12000 hertz"  93750. rot um/mod nip ;
: roughness ( n -- n ) 1 31 ?range fail" a noise's roughness is from 1 to 31" ;

public
: tone ( hertz1 hertz2 frames volume "name" -- ) \ Define a sound that slides in pitch, and fades.
  2swap swap period swap period 2swap false sound, ;
: noise ( n1 n2 frames volume "name" -- ) \ Define a noise that slides, from 1 (hiss) to 31 (roar).
  2swap swap roughness swap roughness 2swap true sound, ;

private
\ A tune, in the BIOS's form: an envelope's address, a vibrato's, and chords. Each note of a chord
\ but the last has $80 added, and the chord's frames follow.
variable open-tune
variable 'beat   \ ( frames c-addr u -- ) compiles one, for a tune or a song; or 0
$FEB6 constant no-vibrato
63 constant rest-note   63 constant longest-note

: ?in-tune ( -- ) open-tune @ 0= -22 and fail" this belongs between TUNE and END-TUNE" ;

: semitones ( char -- n ) \ Above C; 12 if it is no note.
  >upper s" C D EF G A B" 0 do 2dup i + c@ = if 2drop i unloop exit then loop 2drop 12 ;

: accidental ( c-addr u -- n ) \ The semitones that a sharp or a flat adds; -100 for anything else.
  dup 2 = if 2drop 0 exit then  3 = swap 1+ c@ and
  case '#' of 1 endof 'b' of -1 endof -100 swap endcase ;

: >pitch ( c-addr u -- n ) \ In semitones above C0; negative if it is no note.
  {: name length :}
  name c@ semitones dup 12 = -200 and +  name length accidental +
  name length + 1- c@ '0' - dup 8 u< if 12 * + else 2drop -1 then ;

: >note ( c-addr u -- n ) \ The BIOS counts from G2.
  2dup >pitch 31 -  dup rest-note u< if nip nip exit then
  drop -24 fail-about" not a note from G2 to A7" ;

: split ( c-addr u char -- c-addr2 u2 c-addr u1 ) \ What follows char, and what precedes it.
  >r 2dup begin dup while over c@ r@ <> while 1 /string repeat then rdrop
  dup >r dup 0> 1 and /string 2swap r> - ;

: chord, ( frames c-addr u -- )
  2dup + 1- c@ '+' = if >note then
  begin '+' split >note over while $80 or c, repeat c, 2drop c, ;

: hold, ( frames -- ) \ A note that outlasts its byte has faded anyway, so a rest follows it.
  here 1- c@ over + longest-note <=  here open-tune @ 4 + <> and
  if here 1- c@ + here 1- c! else rest-note c, c, then ;

: beat, ( frames c-addr u -- )
  2dup s" -" compare 0= if 2drop hold, exit then
  2dup s" ." compare 0= if 2drop rest-note c, c, else chord, then ;

public
: tune ( "name" -- ) \ Start a tune. The name will give it to PLAY-TUNE.
  create read-only  ['] beat, 'beat !  here open-tune !  0 , no-vibrato , ;

: notes" ( frames "notes<quote>" -- ) \ In a tune or song, beats: C4, Bb5+D5, - (hold) or . (rest).
  'beat @ 0= if ?in-tune then  1 longest-note ?range fail" a beat lasts from 1 to 63 frames"
  '"' parse begin dup while bl split dup if 4 pick -rot 'beat perform else 2drop then repeat
  2drop drop ;

: end-tune ( -- ) \ End a tune.
  ?in-tune  rest-note c, $80 c,  here open-tune @ !  open-tune off  'beat off
  $deed , $ccbb , $aa99 , $8877 , $6655 , $4433 , $2211 , 0 , ;   \ a volume for each of 32 frames
