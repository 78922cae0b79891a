\ Scanning text: counting words, vowels and a pattern.
500 constant /text
create text /text allot
variable seed
: rand ( -- u ) seed @ 25173 * 13849 + dup seed ! ;
: letter? ( char -- flag ) dup 96 > swap 123 < and ;
: vowel? ( char -- flag ) dup 97 = over 101 = or over 105 = or over 111 = or swap 117 = or ;
: #words ( c-addr u -- n )
  over + swap 0 0 2swap do i c@ letter? if 0= if 1+ then -1 else drop 0 then loop drop ;
: #vowels ( c-addr u -- n ) over + swap 0 -rot do i c@ vowel? if 1+ then loop ;
: #doubles ( c-addr u -- n ) 1- over + swap 0 -rot do i c@ i 1+ c@ = if 1+ then loop ;
: bench ( -- n )
  1 seed !  /text 0 do rand 8 rshift 31 and dup 25 > if drop 32 else 97 + then text i + c! loop
  0 4 0 do text /text #words +  text /text #vowels +  text /text #doubles + loop ;
