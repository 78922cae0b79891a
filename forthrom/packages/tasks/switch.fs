\ A task's record, and going from one task to the next.

private
[defined] exporting constant small?   \ an exported game has little RAM, and no guards

small? [if] 8 [else] 32 [then] cells constant /user
0 constant task.next   4 constant task.rp   6 constant task.xt   8 constant task.stacks
: task-next ( task -- addr ) ;           \ 0 in the last
: task-awake ( task -- addr ) 2 + ;
: task-rp ( task -- addr ) task.rp + ;   \ the rest of its state is on its return stack
: task-xt ( task -- addr ) task.xt + ;   \ 0 once it has ended
: task-stacks ( task -- addr ) task.stacks + ;
: task-user ( task -- addr ) 10 + ;
10 /user + constant /task

\ From TASK-STACKS, a page each: a guard, the data stack, a guard, and then two for the return stack.
small? [if] 48 value data-top   144 value /stacks
[else] $1f0 constant data-top   $500 constant /stacks [then]
$200 constant middle-guard

variable main   variable up   variable #user
variable 'switched   \ ( -- ) moves the guards
variable 'failed     \ ( n -- )
variable forwarded   \ a THROW code for the main task

: next-task ( task1 -- task2 ) task-next @ ?dup 0= if main @ then ;
: next-awake ( -- task ) up @ begin next-task dup task-awake @ until ;

near
: switch ( -- )
  hold-alarm  window @ >r  handler @ >r  base @ >r  op @ >r  sp0 @ >r  sp@ >r
  rp@ up @ task-rp !  next-awake up !  [ small? 0= ] [if] return-guard off  0 empty-guard c! [then]
  up @ task-rp @ rp!
  r> sp!  r> sp0 !  r> op !  r> base !  r> handler !  r> window !
  'switched perform  allow-alarm ;

\ There is one methods stack, so a task keeps its cells of it on its return stack meanwhile.
: park-methods ( -- )
  mp @ mp0 @ u< 0= if switch exit then
  mp @ @ >r  cell mp +!  recurse  cell negate mp +!  r> mp @ ! ;

: take-turns ( -- ) park-methods  up @ main @ = if forwarded @ forwarded off throw then ;
exportable
