\ From a float to decimal digits. All of them are worked out, and then rounded.
\ A "decimal" is ( c-addr u n ): the number 0.digits times 10^n, without zeros at its end.

private
variable significant

: group>digits ( c-addr1 u -- c-addr2 ) \ Put four digits before c-addr1.
  4 0 do 10 u/mod >r '0' + swap 1- tuck c! r> loop drop ;

: trimmed ( c-addr u1 char -- c-addr u2 )
  >r begin dup while 2dup + 1- c@ r@ = while 1- repeat then rdrop ;

: big>digits ( -- c-addr u )
  big @ /big + /digits + dup  begin 10000 big/ group>digits #big @ 0= until
  begin dup c@ '0' = while 1+ repeat  tuck - ;

: w>big ( w -- n ) \ Its size is the long number times 2^n.
  2/ 32 - >r  begin over 1 and 0= while ud2/ r> 1+ >r repeat
  swap big-extend big-extend r> ;   \ the low cell is odd, so it is never left out

: exact-decimal ( -- decimal ) ( F: r -- )
  f>w wzero? if wdrop big @ 0 1 exit then
  w>big dup 2 big-power*  0 min dup negate 5 big-power*
  big>digits rot over + >r '0' trimmed r> ;

: round-up? ( c-addr u1 u2 -- flag ) {: text length kept :}   \ a half goes to the even digit
  text kept + c@  kept 1+ length <  kept if text kept + 1- c@ 1 and or then  0<> -  '5' > ;

: rounded ( decimal1 u -- decimal2 ) {: text length point kept :}
  kept length u>= if text length point exit then
  text length kept round-up? 0= if text kept '0' trimmed point exit then
  text kept '9' trimmed ?dup if 2dup + 1- dup c@ 1+ swap c! point
  else '1' over c! 1 point 1+ then ;

: special-name ( -- c-addr u ) ( F: r -- ) nan? fdrop if s" nan" else s" inf" then ;
: finite? ( -- flag ) ( F: r -- r ) class infinite-class < ;
: minus-sign? ( -- flag ) ( F: r -- r ) nan? 0= negative? and ;

: (represent) ( c-addr u -- n flag1 flag2 ) ( F: r -- ) {: buffer length :}
  minus-sign? finite? 0= if
    buffer length blank  special-name length umin buffer swap move  0 swap false exit
  then
  buffer length '0' fill  exact-decimal length rounded
  >r length umin buffer swap move r> swap true ;

: .digits ( c-addr u end start -- ) \ Places outside the string are zeros.
  ?do i over u< if over i + c@ else '0' then emit loop 2drop ;

: .exponent ( n -- ) 'E' emit  base @ swap decimal 0 .r base ! ;

: .fixed ( decimal -- ) {: text length point :}
  point 0> if text length point 0 .digits else '0' emit then
  '.' emit  text length 2dup nip point max point .digits ;

: .floating ( decimal n -- ) {: text length point before :}
  text length before 0 .digits  '.' emit  text length significant @ before max before .digits
  point before - .exponent ;

: .scientific ( decimal -- ) 1 .floating ;
: .engineering ( decimal -- ) dup 1- 3 mod 1+ .floating ;

: (.float) ( xt -- ) ( F: r -- )
  minus-sign? if '-' emit then
  finite? if >r exact-decimal significant @ rounded r> execute
  else drop special-name type then space ;
: .float ( xt -- ) ( F: r -- ) ['] (.float) with-big ;

public
: represent ( c-addr u -- n flag1 flag2 ) ( F: r -- ) \ u digits; exponent, sign, finite?
  ['] (represent) with-big ;

: precision ( -- u ) \ How many significant digits F. FS. and FE. show.
  significant @ ;
: set-precision ( u -- ) \ Show u significant digits, from 1 to 255.
  1 umax 255 umin significant ! ;

: f. ( F: r -- ) \ Show a float with no exponent.
  ['] .fixed .float ;
: fs. ( F: r -- ) \ Show a float in scientific notation.
  ['] .scientific .float ;
: fe. ( F: r -- ) \ Show a float with an exponent that is a multiple of three.
  ['] .engineering .float ;

: f.s ( -- ) \ Show the depth of the float stack and its floats, the top last.
  '<' emit fdepth 0 .r ." > "  fdepth 0 ?do fp0 i 1+ floats - f@ f. loop ;
