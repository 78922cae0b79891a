needs seed

t{ _" ab" _dup -> 97 98 2 97 98 2 }t
t{ 1 2 2  3 1 _over -> 1 2 2  3 1  1 2 2 }t
t{ 1 2 2  3 1 _swap -> 3 1  1 2 2 }t
t{ 0  3 1 _swap  0 _dup -> 3 1 0 0 0 }t
t{ 1 2 2  3 1 _cat _reverse -> 3 2 1 3 }t
t{ 9 _" abc" _drop -> 9 }t
t{ _" abc" _" abc" _=  _" abc" _" abd" _=  _" bc" _" abc" _=  0 0 _= -> true false false true }t
t{ 0 5 _push 6 _push 7 _push _shift -> 6 7 2 5 }t
t{ 5 6 2 _pop -> 5 1 6 }t
t{ 1 1  2 3 2 _nest -> 1 2 3 2 4 }t
t{ 0  1 1 _nest  2 3 2 _nest _unnest _swap _unnest -> 2 3 2  0  1 1 }t
: under ( S1 S2 -- S3 S2 ) _>r _" !" _cat _r> ;
t{ 1 1  2 3 2 under -> 1 33 2  2 3 2 }t
s" -32768 _number _type  0 _number _type  hex FF _number decimal _type" s" -327680FF" prints
s" 0 _pop" s" the item is empty" says
s" 1 5 _dup" -4 throws   s" 1 1 _swap" -4 throws   s" _drop" -4 throws   s" 9 1 _unnest" -4 throws

\ The high-level inner interpreter.
thread: square ( n1 -- n2 ) dup * ;
thread: down   \ no return stack is needed
  dup 0= ?exit  1- tail down ;
thread: fourth square square ;
thread: yield r> r> swap >r >r ;
thread: partner 1 yield 3 yield 5 ;
thread: pair partner 2 yield 4 ;
: outside fourth 1+ ;   thread: inside outside square ;
t{ 3 fourth  100 down  pair  1 inside -> 81 0 1 2 3 4 5 4 }t
t{ ' square thread-start  6 thread-step -> 6 6 }t
t{ 6 6 thread-step thread-step thread-ip @ -> 36 0 }t
thread: forever forever ;   s" forever" -5 throws   t{ 2 square -> 4 }t
s" thread-step" -6 throws   s" ' dup thread-start" -12 throws
here  s" thread: bad frob ;" -13 throws  s" thread: bad if ;" -14 throws  s" bad" -13 throws
here <> [if] abort [then]
