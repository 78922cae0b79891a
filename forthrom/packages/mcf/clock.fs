\ TIME and DATE. They count from the cartridge's clock, and so from the machine's own time.

private exportable
2variable last-reading   2variable day-ms
variable day   variable month   variable year

: leap? ( year -- flag ) dup 100 mod 0= if 400 mod else 3 and then 0= ;
: month-days ( month year -- n )
  over 2 = if nip leap? 28 swap - else drop dup 7 > xor 1 and 30 + then ;

: next-day ( -- )
  1 day +!  day @ month @ year @ month-days <= if exit then
  1 day !  1 month +!  month @ 12 > if 1 month !  1 year +! then ;

: advance ( ud -- )
  day-ms 2@ d+ begin 2dup 86400000. d< 0= while 86400000. d- next-day repeat day-ms 2! ;

in-pages? [if]
  : reading ( -- ud ) clock@ ;
  : new-ms ( -- ud ) reading 2dup last-reading 2@ d- 2swap last-reading 2! ;
[else]   \ An exported game has no clock, and counts the BIOS's frames.
  $c825 constant frame-count   20 constant frame-ms
  : new-ms ( -- ud ) frame-count @ dup last-reading @ - swap last-reading !  frame-ms um* ;
[then]

: catch-up ( -- ) new-ms advance ;

public
: time ( -- second minute hour ) \ The time of day, which starts at midnight. TO TIME sets it.
  catch-up  day-ms 2@ 60000 um/mod  swap 0 1000 um/mod nip swap  60 /mod ;
: date ( -- day month year ) \ The date, which starts at 1 January 2000. TO DATE sets it.
  catch-up  day @ month @ year @ ;

private
field> to time ( second minute hour -- ) {: s m h :}
  s 60 u< m 60 u< and h 24 u< and 0= -24 and fail" there is no such time"
  catch-up  h 60 * m + 60000 um*  s 1000 um* d+ day-ms 2! ;

field> to date ( day month year -- ) {: d m y :}
  m 1 13 within  d 1 m y month-days 1+ within and  y 0> and 0= -24 and fail" there is no such date"
  catch-up  d day !  m month !  y year ! ;

paged
: start-clock ( -- )
  [ in-pages? ] [if] reading [else] 0. [then] last-reading 2!
  0. day-ms 2!  1 day !  1 month !  2000 year ! ;
