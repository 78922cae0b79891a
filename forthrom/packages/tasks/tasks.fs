\ Cooperative tasks. Each has its own stacks and USER variables, and runs until it says PAUSE.

package tasks
exportable
include switch.fs
include control.fs
paged
include defining.fs
include guards.fs

private
: start ( -- )
  /task reserve  dup /task erase  dup main !  dup up !  task-awake on  #user off  forwarded off
  initial-cells off  ['] take-turns 'pause !
  [ small? ] [if] ['] noop 'switched !  ['] throw 'failed !
  [else] ['] guard-task 'switched !  ['] report-task 'failed ! [then]
  ['] drop-forgotten on-forget prepend  ['] stop-on-break on-error prepend
  [: ['] noop 'pause ! ;] on-unload prepend ;
' start on-load
end-package
