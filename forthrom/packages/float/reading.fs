\ From text to the nearest float. The digits make one long number, which is then scaled.

private
114 constant most-digits   \ no point halfway between two floats has more
variable #taken   variable tens   variable lost

: peek ( c-addr u -- c-addr u char | c-addr 0 0 ) dup if over c@ >upper else 0 then ;
: digit? ( c-addr u -- c-addr u flag ) peek '0' - 10 u< ;
: next-digit ( c-addr u -- c-addr' u' n ) over c@ '0' - >r 1 /string r> ;
: skip? ( c-addr u char -- c-addr' u' flag ) >r peek r> = dup >r if 1 /string then r> ;
: minus? ( c-addr u -- c-addr' u' flag ) '-' skip? dup 0= if drop '+' skip? drop false then ;

: take-digit ( n -- )
  #taken @ most-digits = if lost @ or lost !  1 tens +! exit then
  10 swap big*+  #big @ if 1 #taken +! then ;

: take-digits ( c-addr u -- c-addr' u' n )
  dup >r begin digit? while next-digit take-digit repeat r> over - ;

: take-mantissa ( c-addr u -- c-addr' u' flag )
  take-digits >r  '.' skip? if take-digits dup negate tens +! else 0 then  r> or 0<> ;

: take-exponent ( c-addr u -- c-addr' u' ) \ Its letter, sign and digits may each be missing.
  'E' skip? 0= if 'D' skip? drop then
  minus? >r  0 >r begin digit? while next-digit r> 999 min 10 * + >r repeat
  r> r> ?negate tens +! ;

: leading-zeros ( u -- n ) 0 begin over 0>= while 1+ swap 2* swap repeat nip ;

: big>f ( n -- ) ( F: -- r ) \ The long number times 2^n.
  big-top leading-zeros 1 over lshift 0 big*+  -  #big @ 16 * + 2* >r
  1 big-shift  lost @ big-end 4 - big @ ?do i @ or cell +loop
  0<> 1 and big-end 4 - @ or  big-top r> w>f ;

: scaled ( F: -- r ) \ Ten is five times two, and the twos go into the exponent.
  #taken @ tens @ +  dup 39 > #big @ 0<> and if drop infinity exit then
  -45 < #big @ 0= or if zero exit then
  tens @ 0>= if tens @ 5 big-power*  tens @ big>f exit then
  tens @ negate 6 / 4 + #big @ - 0 max dup big-shift
  tens @ negate 5 big-power/ lost @ or lost !  -16 * tens @ + big>f ;

: read-float ( c-addr u -- flag ) ( F: -- r | )
  #taken off  tens off  lost off
  minus? >r take-mantissa >r take-exponent nip 0= r> and
  r> over if scaled ?fnegate else drop then ;

public
: >float ( c-addr u -- flag ) ( F: -- r | ) \ Convert decimal text, if it is a number.
  2dup -trailing nip if ['] read-float with-big else 2drop zero true then ;
