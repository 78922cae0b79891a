needs cartridge
create buffer 300 allot
: pattern, ( u -- ) 0 do i 7 * c, loop ;

unused
create first 1234 , 56 c, banked
create large 20000 pattern, banked
unused - constant taken
t{ taken 20 u< -> true }t

t{ first bank-size  first bank@  first 2 + bank-c@ -> 3 1234 56 }t
: last ( -- char ) large 19999 + bank-c@ ;
t{ last -> 19999 7 * 255 and }t
t{ first buffer unbank @ -> 1234 }t

\ A copy may cross from one of the spare pages to the next.
: agrees? ( offset -- flag )
  dup large + buffer 300 bank-move  true 300 0 do over i + 7 * 255 and buffer i + c@ = and loop nip ;
t{ 0 agrees?  8000 agrees?  16200 agrees? -> true true true }t

\ A tune's pointer to its own envelope follows it, and one to the BIOS does not.
create song  here 6 + , $feb6 , $3f80 , $ffff , banked
t{ song buffer unbank-tune dup 2@ -> buffer $feb6 buffer 6 + }t

bank-unused constant before
marker undo  create more 500 allot banked  undo
t{ bank-unused -> before }t
s" create huge 13000 allot banked" s" the second bank is full" says
s" variable v banked" -31 throws
s" first 50 play-banked" -24 throws
t{ first 4000 play-banked -> }t
