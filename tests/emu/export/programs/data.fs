\ Each kind of data keeps its value from load time, and changes if the game changes it.
variable lives  3 lives !     7 value level     2variable big  100000. big 2!
1 2 2value pair               5 6 2constant fixed
defer greet  :noname ." hello " ; is greet
10 buffer: name  s" Ada" name swap move
create counts 4 cells allot  counts 4 cells erase  9 counts cell+ !
create place 10 , 20 ,
create primes 2 , 3 , 5 , 7 ,
create letters 'x' c, 'y' c, 'z' c,
here 11 , 22 , constant unnamed
begin-structure /ship  field: >x  field: >y  end-structure
create ship /ship allot
: array ( n "name" -- ) create cells allot does> swap cells + ;
: table: ( "name" -- ) create does> swap cells + @ ;
3 array slots   table: squares 0 , 1 , 4 , 9 ,
: letter ( char -- char ) 'a' - letters + c@ ;    \ the address is folded to well before LETTERS
: one 1 ;  : two 2 ;  create actions ' one , ' two ,
: twice postpone dup postpone + ; immediate
: risky ( n -- ) abort" no" ;
: main
  lives ?  -1 lives +! lives ?  level .  8 to level level .  big 2@ d.
  pair . .  3 4 to pair pair . .  fixed . .  greet  [: ." bye " ;] is greet greet  name 3 type
  5 counts +!  counts ? counts cell+ ?  1 place +! place 2@ . .  4 0 do primes i cells + ? loop
  'c' 'a' do i letter emit loop  unnamed cell+ ?  8 ship >y ! ship >y ?
  42 2 slots ! 2 slots ?  3 squares .  2 0 do actions i cells + perform . loop  21 twice .
  1 ['] risky catch . drop  -7 2 / .  255 hex . decimal  s" pad" pad swap move pad 3 type
  ['] one ['] greet defer! greet .  ['] primes >body ?  2 ms  ['] true execute . ;
