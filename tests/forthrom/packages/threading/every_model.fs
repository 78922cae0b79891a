marker undo
: bail r> drop ;
: a 1 bail 2 ;  : b a 3 ;                        t{ b -> 1 3 }t
: c 1 native-bail 2 ;  : d c 3 ;                 t{ d -> 1 3 }t
s" : e 1 bail 2 ; : f e 3 ;"  marker back native evaluate  t{ f -> 1 3 }t  back
: text s" abc" ;                                 t{ text s" abc" compare -> 0 }t
: pick-one case 1 of 10 endof 2 of 20 endof 0 swap endcase ;   t{ 2 pick-one 3 pick-one -> 20 0 }t
: tables 0 3 0 do 6 0 do i j * + 2 +loop loop ;  t{ tables -> 18 }t
: locals {: x y | z :} x y - to z  3 0 do z i + to z loop z ;  t{ 9 4 locals -> 8 }t
: maker create , does> @ 1+ ;  4 maker five  : six five 1+ ;   t{ five six -> 5 6 }t
: quoted [: 1+ ;] execute 2* ;                   t{ 1 quoted -> 4 }t
: risky 1 0 / ;  : safe ['] risky catch ;        t{ safe -> -10 }t
: stash 1 2 2 n>r 0 nr> ;                        t{ stash -> 0 1 2 2 }t
defer act  ' 1- is act  3 value n  : both n act to n n ;       t{ both -> 2 }t
: inc-d flush-code $c3 c, 1 , ; immediate  : raw 2* inc-d 2* ; t{ 3 raw -> 14 }t
: endless recurse 1+ ;                           t{ 0 ' endless catch nip -> -5 }t
s" : bad dup swap frob ;" -13 throws  : good dup swap ;        t{ 1 good -> 1 1 }t
undo
