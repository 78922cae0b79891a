\ The package's working memory. Its first 256 bytes are a page that the machine code addresses
\ through DP; hashing and multiplying take turns in it.

private
variable work
variable work-size   256 work-size !

: work: ( u "name" -- ) \ Name u more bytes.
  >r : postpone work postpone @ work-size @ postpone literal postpone + postpone ;
  r> work-size +! ;

: reserve-work ( -- ) here negate $ff and work-size @ + reserve 255 + $ff00 and work ! ;

assembler-words >order
: enter-page, ( -- ) u dp pshs,  work lda,  a dp tfr, ;
: leave-page, ( -- ) u dp puls, ;
: address, ( offset -- ) dp a tfr,  # ldb, ;
: x-at, ( offset -- ) address,  d x tfr, ;
: y-at, ( offset -- ) address,  d y tfr, ;
: u-at, ( offset -- ) address,  d u tfr, ;
: clear-carry, ( -- ) $fe # andcc, ;
: copy, ( from to u -- ) 0 do over i + direct ldd,  dup i + direct std,  2 +loop 2drop ;
previous

: nibble ( char -- u )
  >upper dup '0' '9' 1+ within if '0' - else 'A' - dup 5 u> -24 ?throw 10 + then ;

public
: unhex ( c-addr u addr -- ) \ Store the bytes that a string of hexadecimal digits spells.
  over 1 and -24 ?throw  -rot bounds ?do
    i c@ nibble 4 lshift i 1+ c@ nibble or over c! 1+
  2 +loop drop ;

: .bytes ( addr u -- ) \ Show bytes in hexadecimal.
  base @ >r hex  bounds ?do i c@ 0 <# # # #> type loop  r> base !  space ;
