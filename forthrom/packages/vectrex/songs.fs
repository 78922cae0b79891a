\ Playing songs: three tracks of notes, each on a channel and with an instrument of its own.
\
\   A song         an empty tune, the player's xt, its frames, and the address of each track
\   A track        notes, and then 0 and its own address, so that a short one repeats
\   A note         its frames (a byte), its period, and its instrument
\   An instrument  the fields below, and a volume for each frame. The last has $80 added, and stays

private
8 constant song.frames   10 constant song.tracks   16 constant /song
5 constant /note

0 constant i.source    \ 1 for the tone, and 8 for the noise
1 constant i.noise     \ its period
2 constant i.slide     \ added to the tone's period in each frame
3 constant i.vibrato   \ in 256ths of that period
4 constant i.volumes

0 constant t.next   2 constant t.left   3 constant t.volume
5 constant t.period   7 constant /track
/track 3 * buffer: tracks
variable song-left

paged
: hex-digit ( char -- u | -1 )
  >upper dup '0' '9' 1+ within if '0' - exit then
  dup 'A' 'G' within if 'A' - 10 + else drop -1 then ;

: volumes, ( c-addr u -- )
  dup 0= -24 and fail" an instrument needs at least one volume"
  1- 2dup + >r  bounds ?do i c@ hex-digit c, loop  r> c@ hex-digit $80 or c, ;
: voice: ( source noise slide vibrato "volumes" -- )
  2swap swap c, c, swap c, c,  parse-name volumes, ;
exportable

table no-instrument  0 0 0 0 voice: 0  end-table
table kick-drum      1 0 110 0 voice: FFEB730  end-table
table snare-drum     9 9 24 0 voice: EDB975310  end-table
table closed-hat     8 1 0 0 voice: A620  end-table
table open-hat       8 1 0 0 voice: BA9887665432210  end-table
table tom-drum       1 0 22 0 voice: FEDCB975310  end-table
table cymbal         8 4 0 0 voice: EDCCBBAA9998887776665554433221110  end-table

public
table piano ( -- instrument ) \ An instrument that is struck, and fades.
  1 0 0 0 voice: DDCCBBBAAAA99998888777766665555444332210  end-table
table organ ( -- instrument ) \ An instrument that holds its notes.
  1 0 0 0 voice: 9CCB  end-table
table flute ( -- instrument ) \ An instrument that starts softly, and has vibrato.
  1 0 0 3 voice: 68ABCCCCBBBBA  end-table
table chime ( -- instrument ) \ An instrument that rings, with an echo.
  1 0 0 1 voice: ECA865A98654876543654321321210  end-table
table pizzicato ( -- instrument ) \ An instrument with short notes, for a bass line.
  1 0 0 0 voice: EEDCB9630  end-table

private
\ Y is the track. It leaves X at the instrument and the period in D, and pushes the volume.
label play-track
  t.left ,y dec,  eq if,
    t.next ,y ldx,  0 ,x lda,  eq if,  1 ,x ldx,  0 ,x lda,  then,
    t.left ,y sta,  1 ,x ldd,  t.period ,y std,  3 ,x ldd,  i.volumes # addd,  t.volume ,y std,
    /note ,x leax,  t.next ,y stx,
  then,
  t.volume ,y ldx,  ,x+ lda,  pl if,  t.volume ,y stx,  then,  15 # anda,  a pshu,
  t.next ,y ldx,  -2 ,x ldx,  i.noise ,x lda,  ne if,  Vec_Music_Wk_6 sta,  then,
  i.slide ,x ldb,  sex,  t.period ,y addd,  t.period ,y std,
  i.vibrato ,x tst,  ne if,
    sixteenth,  i.vibrato ,x lda,  mul,
    8 # addd,  sixteenth,
    song-left 1+ lda,  3 # bita,  eq if, clrb, then,  4 # bita,  ne if, negb, then,
    sex,  t.period ,y addd,
  then,  rts,
end-code

paged also assembler
: track, ( n channel -- ) \ Leaves the channel's bits for the mixer on the return stack.
  {: n channel :}
  n /track * tracks + # ldy,  play-track jsr,  15 # anda,  channel period-register std,
  a pulu,  channel volume-register sta,  i.source ,x lda,
  channel 0 ?do asla, loop  0 ,s eora,  0 ,s sta, ;
previous exportable

\ Sounds take channel A first, and noises C. So the first track has B, and the last, for drums, C.
code play-tracks ( -- )
  d pshu,  $3f # lda,  a pshs,  0 1 track,  1 0 track,  2 2 track,
  a puls,  Vec_Music_Wk_7 sta,  d pulu,  next,
end-code

: rewind-song ( song -- )
  dup song.frames + @ song-left !  $80 Vec_Music_Flag c!  song.tracks +
  tracks /track 3 * bounds do dup @ i t.next + !  1 i t.left + c!  cell+ /track +loop drop ;

: play-song ( song -- ) \ A frame of it, as _Init_Music_chk plays one of a tune.
  Vec_Music_Flag c@ 1 =  song-left @ 0= repeating @ and or if rewind-song else drop then
  song-left @ if -1 song-left +!  play-tracks else _Init_Music_Buf  0 Vec_Music_Flag c! then ;
