\ A 64 KiB game for other emulators. It draws a shape from the second bank, plays a tune from there,
\ and leaves at $C870 a sum of the bank's data, and then the count of its frames.
needs vectrex
needs cartridge

: pattern, ( u -- ) 0 do i 7 * i 8 rshift + c, loop ;
create first 15000 pattern, banked
create second 15000 pattern, banked
create diamond  3 c,  40 c, 40 c,  -40 c, 40 c,  -40 c, -40 c,  40 c, -40 c,  banked
tune jingle  8 notes" C4 E4 G4 C5" end-tune banked

100 buffer: part   9 buffer: outline   48 buffer: music   variable plays

: sum ( x item -- x' )
  dup bank-size bounds do i part 100 bank-move  3 * part 99 + c@ + i bank-c@ + 100 +loop ;
: probe ( -- x ) 0 first sum second sum ;

: main ( -- )
  plays 2 load-data drop  1 plays +!  plays 2 save-data drop
  probe $c870 !  $c872 off  jingle music unbank-tune loop-tune
  begin next-frame  0 -40 move-to  diamond outline unbank count 127 swap rot _Draw_VL_ab  1 $c872 +! again ;
