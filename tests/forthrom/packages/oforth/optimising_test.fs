\ The three cases in which a send becomes a direct call, and that these stay right.
include support.fs  oforth

Object Class new: A   A Class new: B
A method: fixed 1 ;   A virtual: open 2 ;   B method: open 3 ;   Object method: any 4 ;
Object virtual: kind "object" . ;   A classMethod: make "a" . ;

\ The receiver is SELF.
A method: by-self self fixed ;   A method: by-virtual self open ;
shows: B new by-self .  .bounds fixed ==> 1 0 0
shows: B new by-virtual .  .bounds open ==> 3 18 1

\ It is a literal.
: of-integer 5 kind ;   : of-float 5.0 kind ;   : of-string "s" kind ;   : of-word #dup kind ;
: of-null null kind ;   : of-block #[ ] kind ;   : of-class B make ;
shows: sends? of-integer  sends? of-float  sends? of-string ==> direct direct direct
shows: sends? of-word  sends? of-null  sends? of-block  sends? of-class ==> direct direct direct direct
shows: of-integer of-float of-class  .bounds kind ==> object object a 0 0

\ The method is Object's, and final.
: of-anything any ;   : of-unknown kind ;   : not-last 5 swap kind ;
shows: sends? of-anything  sends? of-unknown  sends? not-last ==> direct send send
shows: null of-anything .  A of-anything .  .bounds any ==> 4 4 0 0

\ Where paths meet, the literal may not be the receiver.
: either if "s" else 5 then kind ;
shows: sends? either ==> send

\ A method that comes later reaches the calls that were direct.
Float method: kind "float" . ;   B classMethod: make "b" . ;   A method: fixed 11 ;
shows: of-float of-integer of-class  B new by-self . ==> float object b 11
Property new: Loud   Loud method: kind "loud" . ;   String is: Loud
shows: of-string of-word ==> loud object
: half 3 >float ;   Integer method: >float "mine" ;
shows: half . ==> mine

\ A subclass that had the method first keeps it.
B method: early "b" . ;   A method: early "a" . ;   A method: ask self early ;
shows: A new ask  B new ask ==> a b
A classMethod: first "class" . ;   Object method: first "any" . ;   : ask-first first ;
shows: A ask-first  1 ask-first ==> class any
