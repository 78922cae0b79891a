\ The small Forths know the world only through KEY and EMIT. These are what stands behind the two.

private
variable 'in    \ ( -- char | -1 )
variable 'out   \ ( char -- )
variable 'rest  \ ( -- ) chooses the input that follows the spool

: in ( -- char | -1 ) 'in perform ;
: out ( char -- ) 'out perform ;

: nothing ( -- -1 ) -1 ;
: from-nothing ( -- ) ['] nothing 'in ! ;
: terminal-char ( -- char | -1 ) ['] key catch dup -39 = if drop -1 else throw then ;
: use-terminal ( -- ) ['] terminal-char 'in !  ['] emit 'out ! ;

\ A line of text that is being put together.
255 constant /line
variable line-start   variable line-length
: line ( -- c-addr u ) line-start @ line-length @ ;
: line+ ( char -- ) line-length @ /line = -18 ?throw  line + c!  1 line-length +! ;
: line+text ( c-addr u -- ) bounds ?do i c@ line+ loop ;

\ A text in ROM, which ends with a zero.
variable position   variable text-page
: text-char ( -- char | -1 ) position @ text-page @ page-c@ dup if 1 position +! else 1- then ;
: from-text ( addr page -- ) text-page ! position !  ['] text-char 'in ! ;

\ The Forth's own source, from where it is now to its end or to END-PROGRAM.
variable last-char   \ -1 after the end of a line

: same-name? ( c-addr1 u1 c-addr2 u2 -- flag )
  rot over <> if drop 2drop false exit then
  0 ?do over i + c@ >upper over i + c@ >upper <> if 2drop false unloop exit then loop 2drop true ;

: at-closer? ( -- flag ) \ Parsing the word also makes it the place of any error.
  >in @ parse-name s" end-program" same-name? dup if nip else swap >in ! then ;

: line-char ( -- char | -1 )
  source drop >in @ + c@  dup bl > last-char @ bl <= and
  if at-closer? if drop from-nothing -1 exit then then  1 >in +! ;

: source-char ( -- char | -1 )
  last-char @ 0< if refill 0= if from-nothing -1 exit then then
  >in @ source nip u< if line-char dup else 10 -1 then  last-char ! ;
: skip-source ( "text" -- ) \ What a program has left unread. With no END-PROGRAM to come, that is nothing.
  'in @ ['] source-char <> if exit then
  save-input begin
    parse-name dup 0= source-id 0> and if 2drop refill 0= if restore-input drop exit then false else
    dup 0= if 2drop restore-input drop exit then  s" end-program" same-name? then
  until  0 ?do drop loop ;
: from-source ( -- ) bl last-char !  ['] source-char 'in ! ;

: reading ( i*x c-addr u xt -- j*x ) \ Run xt with a file as the source.
  -rot file-source [: source# !  line# off  block# off  refill drop  placing ;] with-source ;

\ Lines from the terminal.
: typed-char ( -- char | -1 )
  position @ line-length @ > if
    line-start @ /line 'A' ask  dup -2 = line-too-long ?throw
    dup 0< if exit then  line-length !  position off
  then
  position @ line-length @ = if 10 else line-start @ position @ + c@ then  1 position +! ;
: from-lines ( -- ) line-length off  1 position !  ['] typed-char 'in ! ;

\ The spool holds output for later, in spare pages of RAM.
variable spool-page   variable spooled   variable unspooled

: spool-place ( u -- addr page ) dup /page 1- and window-start +  spool-page @ rot 13 rshift - ;
: spool-byte ( char -- )
  spooled @ -1 = -8 and fail" there are more than 65535 bytes of tokens"
  spooled @ /page 1- and 0= if take-page spooled @ if drop else spool-page ! then then
  spooled @ spool-place page-c!  1 spooled +! ;
: to-spool ( -- ) spooled off  unspooled off  ['] spool-byte 'out ! ;

: unspool ( -- char | -1 )
  unspooled @ spooled @ = if -1 else unspooled @ spool-place page-c@  1 unspooled +! then ;
: spool-char ( -- char | -1 ) unspool dup 0< if drop 'rest perform in then ;
: from-spool ( xt -- ) 'rest !  ['] spool-char 'in ! ;
