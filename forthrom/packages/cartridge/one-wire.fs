\ The DS2431, an EEPROM of 128 bytes on one wire. The times are those of its data sheet.

private exportable
1600 room-in-page

\ Each bit starts with the line going low: briefly for a 1, and for 60 microseconds for a 0.
\ To read, send 1s: the chip answers a 0 by holding the line down.
label exchange   \ Send A, and leave in it what was on the line.
  8 # ldb,  b pshs,
  begin,
    lsra,  pull-line,
    cs if,  free-line,  nop,  port-b direct ldb,  aslb, aslb,  cs if, $80 # ora, then,  then,
    65 microseconds,  free-line,  0 ,s dec,
  eq until,
  b pc puls,
end-code both-banks

code chip? ( -- flag ) \ Reset the chip, which answers by pulling the line down for a while.
  d pshu,  prepare-line,  pull-line,  500 microseconds,  free-line,
  65 microseconds,  port-b direct lda,  coma,
  430 microseconds,  port-b direct anda,  line-bit # anda,
  ne if, $ff # lda, then,  a b tfr,  next,
end-code both-banks

code put ( char -- ) b a tfr,  exchange jsr,  d pulu,  next, end-code
code get ( -- char ) d pshu,  $ff # lda,  exchange jsr,  a b tfr,  clra,  next, end-code

\ Emulators know by these instructions that a cartridge has the chip.
code copy-command ( -- ) \ Skip ROM, and Copy Scratchpad.
  d pshs,  $cc # lda,  exchange jsr,  $55 # lda,  exchange jsr,  d pc puls,
end-code

code programming-time ( -- ) \ 13 milliseconds, with the line high.
  2440 # ldx,  begin, -1 ,x leax, eq until,  next,
end-code

8 constant /row
128 constant /chip

: command ( offset command -- ) chip? drop  $cc put  put  put 0 put ;
: start-reading ( offset -- ) $f0 command ;   \ GET then gives byte after byte
: start-row ( offset -- ) $0f command ;       \ PUT then takes the row's bytes
: commit-row ( offset -- ) chip? drop  copy-command  put 0 put  /row 1- put  programming-time ;

\ After a command that it does not know, the chip ignores the line until the next reset.
: dismiss ( -- ) chip? drop  0 put ;
