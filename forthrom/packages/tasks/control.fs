\ Starting and stopping tasks. The main task is always awake.

private
: ?other ( task -- task ) dup main @ = -21 and fail" the main task cannot be stopped or started" ;
: end-task ( task -- ) dup task-xt off  task-awake off ;

near
: task-body ( -- ) \ A new task's first SWITCH returns to here.
  up @ task-xt @ catch ?dup if 'failed perform then  up @ end-task  begin pause again ;
exportable

: push ( rp x -- rp' ) swap cell - tuck ! ;

: first-frame ( task -- rp ) \ What SWITCH expects to find.
  task-stacks @ >r  r@ /stacks +  ['] task-body push  0 push  0 push  base @ push  0 push
  r@ data-top + push  r> data-top + cell - push ;

public
: this-task ( -- task ) \ The task that is running.
  up @ ;

: initiate ( xt task -- ) \ Make a task run xt from its start, whatever it was doing.
  ?other dup up @ = -21 and fail" a task cannot start itself again"
  tuck task-xt !  dup first-frame over task-rp !  task-awake on ;

: sleep ( task -- ) \ Pass a task over until WAKE.
  ?other task-awake off ;
: wake ( task -- ) \ Let a sleeping task go on.
  dup task-xt @ if task-awake on else drop then ;
: stop ( -- ) \ Put this task to sleep, and let the others run.
  up @ sleep pause ;
: kill ( task -- ) \ End a task.
  ?other dup end-task  up @ = if pause then ;
: running? ( task -- flag ) \ Is a task awake?
  task-awake @ ;

: his ( task addr1 -- addr2 ) \ Another task's copy of a USER variable.
  up @ - + ;
