marker unload  needs strings
s" 0 0 0 temporary $make" -59 throws
4 $initialize

create buffer 12 allot
: text ( c-addr u -- s$ ) dup temporary $make ;
: roomy ( c-addr u -- s$ ) tuck buffer swap move  buffer swap 12 temporary $make ;
: is ( s$ c-addr u -- ) rot $s 2swap same-text ;
: #free ( -- n ) [: 0 0 text ;] catch if 0 else >r recurse 1+ r> $drop then ;

t{ s" abc" roomy $len swap $size swap $drop -> 3 12 }t
s" abc" roomy s" defghijklmnop" $app s" abcdefghijkl" is
s" abc" roomy s" de" text $+ s" abcde" is
s" abc" roomy dup $+ s" abcabc" is
s" abcdef" roomy 4 2 $sub s" 123456789" $app s" ef123456" is
s" abcdef" roomy 2 1 $sub -1 3 $sub s" bcd" is
s" abcdef" text 4 9 $sub s" ef" is
s" abcdef" roomy 1 5 $sub 1 2 $rem s" bef" is
s" abcdef" roomy 2 100 $rem s" ab" is
s" 12" s" abcdef" roomy 6 $ins s" abcdef12" is
s" 12345678" s" abcdef" roomy 1 $ins s" a12345678bcd" is
s" abcdefghij" roomy buffer 6 + 4 rot 1 $ins s" aghijbcdefgh" is
t{ s" ab" text s" ab" text $= -rot $drop s" a" text $= -rot $drop $drop -> true false }t
t{ #free -> 4 }t

\ Recycling.
t{ s" abc" text dup $drop $len swap $size swap $drop #free -> 0 0 4 }t
s" abcd" dup permanent $make constant kept
t{ kept $drop kept $s nip kept $size nip #free -> 4 4 3 }t
t{ kept $dup nip #free swap $drop #free -> 2 3 }t

\ Bad input changes nothing.
s" kept 5 0 $sub" -11 throws     s" kept -1 1 $sub" -11 throws   s" kept 0 -1 $sub" -11 throws
s" kept 5 1 $rem" -11 throws     s" kept -1 1 $rem" -11 throws   s" kept 0 -1 $rem" -11 throws
s" pad 1 kept 5 $ins" -11 throws s" pad 5 4 0 $make" -11 throws  s" pad 0 -1 0 $make" -11 throws
s" -1 $initialize" -24 throws    s" 20000 $initialize" -8 throws
t{ kept $len nip #free -> 4 3 }t

\ $REGEX.
s" key=12;" text s" \d+" text $regex 0= throw  s" ;" is s" 12" is s" key=" is
s" abc" text dup s" x" text $regex throw  s" abc" is
t{ #free -> 3 }t
: a1 s" a1" ;  a1 text constant subject
: \d s" \d" ;  \d dup permanent $make constant digit
s" subject digit $regex" -59 throws
t{ subject $len nip #free -> 2 1 }t

\ The pool grows, and a MARKER takes back its part.
marker smaller  5 $initialize
t{ #free smaller #free -> 6 1 }t
unload  needs strings
s" 0 0 0 temporary $make" s" no string descriptor is free; $INITIALIZE adds more" says
