\ Saved scores and settings. A copy in the chip is a version, a length, a checksum, and the data.
\ If two copies fit, they are written in turn, so that one is whole whenever the power fails.

private exportable
1 constant save-version
4 constant /save-header
/chip 2/ constant second-copy

: crc ( crc1 char -- crc2 ) xor  8 0 do dup 1 rshift swap 1 and if $a001 xor then loop ;
: checksum ( addr u -- crc ) dup invert -rot bounds ?do i c@ crc loop ;

: saved-length ( offset -- u | -1 ) \ -1 unless a whole copy starts there.
  start-reading  get save-version <> if -1 exit then
  get  get 8 lshift get or  over invert  2 pick 0 ?do get crc loop  <> or ;

: write-copy ( addr u offset -- flag )
  {: data size offset :}
  data size checksum {: sum :}
  size /save-header + /row 1- + /row negate and 0 do
    i /row 1- and 0= if offset i + start-row then
    i case
      0 of save-version endof  1 of size endof  2 of sum 8 rshift endof  3 of sum endof
      dup /save-header - dup size u< if data + c@ else drop $ff then swap
    endcase put
    i 1+ /row 1- and 0= if offset i + /row negate and commit-row then
  loop
  offset saved-length size = ;

: read-copy ( addr u offset -- flag )
  dup saved-length dup 0< if 2drop 2drop false exit then
  swap /save-header + start-reading  umin bounds ?do get i c! loop  true ;

public
/chip /save-header - constant /saved ( -- u ) \ The most bytes that SAVE-DATA can keep: 124.

: save-data ( addr u -- flag ) \ Keep these bytes while the power is off; false if there is no chip.
  dup /saved u> -24 and fail" SAVE-DATA can keep at most 124 bytes"
  chip? 0= if 2drop false exit then
  dup second-copy /save-header - u<= if 2dup second-copy write-copy drop then
  0 write-copy  dismiss ;

: load-data ( addr u -- flag ) \ Fetch what SAVE-DATA kept. If there is none, false, and no change.
  chip? 0= if 2drop false exit then
  2dup 0 read-copy if 2drop true else second-copy read-copy then  dismiss ;
