\ The end of the ROM build: drop the seed's words, compile the packages, and save everything.

private
: in-rom ( nt field -- nt' ) \ Follow a link until it leaves the headers in RAM.
  >r begin dup first-ram-nt first-rom-nt within while r@ h@ repeat rdrop ;
: mend-link ( nt field -- ) 2dup h@ over in-rom -rot h! ;
: mend-buckets ( end start field -- )
  -rot do i buckets-page page@ over in-rom i buckets-page page! 2 +loop drop ;

: retire-seed ( -- )
  last-header @ begin ?dup while
    dup h.link mend-link  dup h.xt-link mend-link  dup h.previous mend-link  h.previous h@
  repeat
  xt-buckets window-start h.link mend-buckets
  window-start /buckets + xt-buckets h.xt-link mend-buckets
  user-start user-space !  user-start resident-start user-start - 2/ erase
  internals forth-wordlist 2 set-order ;
retire-seed

\ Some words were defined in a simple form first, and in full later.
: replaced? ( nt -- flag )
  dup name>string forth-wordlist find-in  dup if u< else nip then ;
: hide-stand-ins ( -- )
  last-header @ begin ?dup while
    dup h.wordlist hc@ internals <= if dup replaced? if hidden-flag over +flags then then  h.previous h@
  repeat ;
hide-stand-ins

include ../../packages/packages.fs

private paged
include notes.fs

: save-buckets ( -- )
  window-start user-start /buckets buckets-page page-move
  user-start window-start /buckets buckets-image page-move ;

: save-variables ( -- )
  console-variables window-start base-stack-floor console-variables - resident-image page-move
  resident-start dup /page + window-start resident-start - resident-image page-move ;

: .left ( space -- ) 2@ - u. ;
: .room ( -- )
  ." Bytes left: run-time " runtime-space .left  ." near " near-space .left
  ." console " console-space .left
  ." resident " resident-space .left  ." - last code page " code-page ? cr ;

: save-system ( -- )
  next-header @ last-rom-nt u> -8 ?throw
  user-space dup dup spaces!  user-start dp !  .room
  first-ram-nt next-header !  first-rom-nt $100 - spare-floor !  current-package off
  only forth definitions  #wordlists @ rom-wordlists !
  13 short-size !  64 loop-size !  empty-record
  ['] cold 'boot !
  save-buckets save-variables bye ;
save-system
