\ Each R and U code field must do to its stack what the operator does to the data stack.
needs mcf

create line 200 allot
: +line line append  s"  " line append ;
create pile 20 cells allot  here constant bottom  variable top
: fill-pile bottom top !  7 0 do -2 top +!  i 6 = if 3 else i 10 + then top @ ! loop ;
: .pile bottom 2 - begin dup top @ u>= while dup @ swap 2 - repeat drop ;

: check ( "name" -- ) parse-name {: name length :}
  depth {: start :}  10 11 12 13 14 15 3 name length evaluate  depth start - {: n :}
  n 0 do drop loop
  0 line c!  s" :noname 10 >r 11 >r 12 >r 13 >r 14 >r 15 >r 3 >r r" +line  name length +line
  n 0 do s" r>" +line loop  s" ;" +line  line count evaluate {: on-return :}
  t{ on-return execute n 1 do i roll loop -> 10 11 12 13 14 15 3 name length evaluate }t
  0 line c!  s" top u" +line  name length +line
  t{ fill-pile line count evaluate .pile -> 10 11 12 13 14 15 3 name length evaluate }t ;

: check-all
  s" check dup check drop check swap check over check rot check -rot check nip check tuck" evaluate
  s" check 2dup check 2drop check 2swap check 2over check 2rot" evaluate
  s" check ?dup check pick check roll" evaluate ;
check-all
needs threading
indirect-threaded check-all
direct-threaded check-all
subroutine-threaded check-all
