\ Iterators. It runs in each threading model.

0 list: empty   3 list: small   1 small list+ 2 small list+ 3 small list+

: all foreach i next ;
t{ empty all small all -> 1 2 3 }t
: pairs small foreach small foreach j i < if j 10 * i + then next next ;
t{ pairs -> 12 13 23 }t
: with-do small foreach 2 0 do j 10 * i + loop i next ;
t{ with-do -> 10 11 1 20 21 2 30 31 3 }t
: in-do 7 5 do small foreach j i + next i loop ;
t{ in-do -> 6 7 8 5 7 8 9 6 }t
: with-locals {: k :} small foreach i k * {: x :} x i + next k ;
t{ 10 with-locals -> 11 22 33 10 }t
: with-r >r small foreach i next r> ;
t{ 9 with-r -> 1 2 3 9 }t

: leaves small foreach i 3 = if leave then i next 0 ;
: exits {: x :} small foreach small foreach i j * x = if j i exit then next next 0 ;
: unloops small foreach i 2 = if i unloop exit then next 0 ;
: from-do 2 0 do small foreach i 2 = if i unloop unloop exit then next loop 0 ;
t{ leaves  6 exits 5 exits  unloops from-do -> 1 2 0 2 3 0 2 2 }t

\ The list may change meanwhile.
: grows {: list :} list foreach i 4 < if i 1+ list list+ then i next ;
: shrinks {: list :} list foreach i list list- drop next ;
t{ 1 empty list+ empty grows empty shrinks -> 1 2 3 4 1 2 }t

\ Other kinds.
: letters foreach-char i next ;
t{ s" abc" letters s" " letters -> 'a' 'b' 'c' }t
wordlist constant few
get-current few set-current  : one ; : two ;  set-current
: names few foreach-word i name>string type space next ;
s" names" s" two one " prints
: powers [: 2dup > if nip dup 2* swap true else 2drop false then ;] iterate i next ;
t{ 20 1 powers -> 1 2 4 8 16 }t

s" : bad foreach ;" -22 throws
s" : bad next ;" -22 throws
s" : bad foreach loop ;" -22 throws
s" : bad do next ;" -22 throws
s" : bad foreach [: i ;] next ;" -26 throws
t{ small all -> 1 2 3 }t

\ A list may change while FOREACH goes through it: the next element is the one with the next index.
: changing ( xt -- i*x )
  4 create-list {: xt list :}  3 list list+ 4 list list+ 2 list +list 1 list +list
  list foreach i  i 2 = if list xt execute then next  list free-list ;
t{ ' drop changing -> 1 2 3 4 }t
t{ :noname list- drop ; changing -> 1 2 3 }t
t{ :noname -list drop ; changing -> 1 2 4 }t
t{ :noname 5 over list+ 6 swap list+ ; changing -> 1 2 3 4 5 6 }t
t{ :noname 2 swap list> drop ; changing -> 1 2 4 }t
