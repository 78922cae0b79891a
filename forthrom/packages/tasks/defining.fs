\ Defining tasks and USER variables.

private
: user-offset ( u -- offset ) \ Take u bytes of every task's USER area.
  #user @ tuck + dup /user u> -8 and fail" the USER area is full"  #user !  0 task-user + ;

variable initial-cells   \ a chain of offsets, each with what a new task has there

: initial-user ( x offset -- ) \ Give a USER cell a value in every task, now and to come.
  main @ begin >r 2dup r@ + ! r> task-next @ ?dup 0= until  initial-cells prepend , ;

: initialize-user ( task -- )
  initial-cells begin @ ?dup while 2dup cell+ 2@ rot + ! repeat drop ;

small? [if]
: reserve-stacks ( -- addr ) \ The game may say how large they are.
  s" cartridge-task-stacks" find-name ?dup if name>xt execute over + to /stacks  to data-top then
  /stacks reserve ;
[else]
: reserve-stacks ( -- addr ) 0 reserve negate $ff and reserve drop  /stacks reserve ;
[then]

exportable
: user-action ( body -- addr ) @ up @ + ;
paged
: user, ( xt -- ) >body @ postpone up postpone @ postpone literal postpone + ;

public
: user ( "name" -- ) \ Define a variable of which each task has its own copy.
  cell user-offset create ,  ['] user-action set-does>  ['] user, set-optimizer ;

: task ( "name" -- ) \ Define a task, which sleeps until INITIATE. It takes about 1,500 bytes.
  /task /stacks + 256 + ?room  /task buffer:  latest @ data@ >r  r@ initialize-user
  reserve-stacks r@ task-stacks !
  r> main @ begin dup task-next @ while task-next @ repeat task-next ! ;
