\ Reading the second bank. A cartridge shows it for as long as the line is low.

private
[defined] exporting [if]
  exportable
  code low-c@ ( bank-addr -- char ) \ To an EEPROM, so short a pulse is no reset.
    d x tfr,  prepare-line,  pull-line,  0 ,x lda,  free-line,  a b tfr,  clra,  next,
  end-code both-banks

  code low-move ( bank-addr addr u -- )
    0 ,u addd,  d pshs,  y pulu,  x pulu,  prepare-line,  pull-line,
    begin,  0 ,s cmpy,  ne while,  ,x+ lda,  ,y+ sta,  repeat,
    free-line,  310 microseconds,   \ an EEPROM has taken that for a reset, and pulls the line too
    2 ,s leas,  d pulu,  next,
  end-code both-banks

  \ While the source loads, the bank is still in the spare pages.
  variable 'bank-c@   variable 'bank-move
  : (bank-c@) ( bank-addr -- char ) 'bank-c@ perform ;
  : (bank-move) ( bank-addr addr u -- ) 'bank-move perform ;

  paged
  : hand-over-bank ( -- )
    ['] low-c@ 'bank-c@ !  ['] low-move 'bank-move !
    bank-here @ bank-start ?do
      128 transient  bank-here @ i - 128 umin  2dup i -rot spare-move  i tell-bank
    128 +loop ;
  : start-bank ( -- )
    start-bank  ['] spare-c@ 'bank-c@ !  ['] spare-move 'bank-move !
    ['] hand-over-bank on-leaving prepend ;
[else]
  synonym (bank-c@) spare-c@   synonym (bank-move) spare-move
[then]

public exportable
: bank-c@ ( bank-addr -- char ) \ Fetch a byte from the second bank.
  (bank-c@) ;
: bank@ ( bank-addr -- x ) \ Fetch a cell from the second bank.
  dup bank-c@ 8 lshift swap 1+ bank-c@ or ;
: bank-move ( bank-addr addr u -- ) \ Copy u bytes from the second bank to RAM.
  (bank-move) ;
: bank-size ( item -- u ) \ The bytes of the data that BANKED moved.
  /item-header - bank@ ;
: unbank ( item addr -- addr ) \ Copy an item's data to RAM.
  tuck over bank-size bank-move ;

private
: repoint ( item copy cell -- ) \ If the cell pointed into the data, point it into the copy.
  {: item copy place :}
  place @ item cell - bank@ -  dup item bank-size u< if copy + place ! else drop then ;

$d001 constant dac   $d004 constant timer-low   $d005 constant timer-high
$d00b constant auxiliary   $d00d constant timer-flags

: start-timer ( cycles -- ) \ It runs free, and leaves the beam's ramp alone.
  auxiliary c@ $3f and $40 or auxiliary c!  2 - dup timer-low c!  8 rshift timer-high c! ;
: await-timer ( -- ) begin timer-flags c@ $40 and until  $40 timer-flags c! ;

public
: unbank-tune ( item addr -- tune ) \ UNBANK for a tune, which starts with two addresses.
  2dup unbank drop  2dup dup repoint  tuck dup cell+ repoint ;

: play-banked ( item hertz -- ) \ Play signed bytes as sound, at up to 5000 a second. Drawing waits.
  dup 100 5001 within 0= -24 and fail" a sample's rate is from 100 to 5000 hertz"
  $81 port-b c!  auxiliary c@ >r  1500000. rot um/mod nip start-timer
  0 dac c!  $86 port-b c!   \ the multiplexer gives the converter to the speaker
  dup bank-size bounds ?do i bank-c@ await-timer dac c! loop
  0 dac c!  $81 port-b c!  r> auxiliary c! ;
