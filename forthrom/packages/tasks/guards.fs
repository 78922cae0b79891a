\ Keeping a task's faults to itself.

private
: guard-task ( -- )
  up @ main @ = if parked-rp off set-guards exit then
  main @ task-rp @ parked-rp !  up @ task-stacks @ dup page# data-guard c!
  middle-guard + page# dup empty-guard c! return-guard c! ;

: task-name ( task -- nt | 0 ) ['] data-at? first-rom-nt search-headers ;

-28 constant break-code

\ The break key is meant for the main task, whichever it finds running.
: report-task ( n -- )
  dup break-code = if forwarded ! exit then
  cr ." task " up @ task-name ?dup if .word then ."  stopped: " .message cr ;

: each-task ( xt -- ) main @ begin task-next @ ?dup while 2dup swap execute repeat drop ;

: stop-on-break ( -- ) last-error @ break-code = if ['] end-task each-task then ;

: drop-forgotten ( -- )
  main @ prune  initial-cells prune
  [: dup task-xt @ forgotten? if end-task else drop then ;] each-task ;
