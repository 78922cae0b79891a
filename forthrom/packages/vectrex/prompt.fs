\ Pictures at the prompt. While the Forth waits and no task draws, each frame has the sketch, the
\ word that is being shown, and the terminal's last rows.

private
64 buffer: shown   \ a name, so that defining it again changes the picture
2 constant rows-under-picture

: run-shown ( -- ) \ One that fails is shown no more.
  shown count find-name ?dup 0= if exit then
  shown c@ >r  0 shown c!  name>xt depth >r execute
  depth 1+ r> <> -22 and fail" the word shown must leave the stack as it was"  r> shown c! ;

variable own-frames   \ did the word shown wait for a frame itself?

: picture-frame ( -- )
  own-frames @ if plain-beam else start-frame then
  frames >r run-shown frames r> <> own-frames !
  rows-under-picture draw-last-rows  plain-beam ;

: vectrex-idle ( -- ) \ The sketch comes last, so the next line goes on from where it left the pen.
  stop-sketching  frame-taken? if exit then
  shown c@ sketch? or if picture-frame draw-sketch else start-frame draw-terminal plain-beam then
  start-sketching ;

public
: show ( "name" -- ) \ Run a word in every frame while the Forth waits, until WIPE.
  parse-name 2dup found drop  dup shown c!  shown 1+ swap move  own-frames off ;

: wipe ( -- ) \ Clear the picture: the word shown, and what has been drawn at the prompt.
  0 shown c!  clear-sketch  pen-x off pen-y off  10 letter-width !
  usual-size letter-size !  own-frames off ;

private
: forget-picture ( -- ) clear-sketch  current-tune @ here resident-start within if silence then ;
: close-definers ( -- ) open-shape off  open-tune off  'beat off  open-song off
  open-model off  open-sample off ;

: start ( -- )
  take-page sketch-page !  wipe  start-sketching  close-definers
  two-sticks off  analog-wanted off  analog-read off  calibration off
  1 random-seed !  busiest on  silence  0 0 camera  whole-screen  0 0 0 orient
  plain-beam
  ['] vectrex-idle 'idle !
  ['] forget-picture on-forget prepend  ['] close-definers on-error prepend
  [: silence  ['] idle 'idle ! ;] on-unload prepend ;
