\ The top level: ask the host for a job, do it, and report what nothing caught.

private
-56 constant quit-code
variable last-error
variable message-used
200 constant /message

: message-emit ( char -- )
  dup screen-emit
  message-used @ /message < if line-buffer message-used @ + c!  1 message-used +! else drop then ;

: message ( n -- c-addr u )
  'emit @ >r  ['] message-emit 'emit !  message-used off  .message  r> 'emit !
  10 screen-emit  line-buffer message-used @ ;

: discard-replies ( -- ) begin serial-status c@ $80 and while receive drop repeat ;

: report ( n -- )
  note-place  discard-replies  dup message rot
  'E' request  error-place 6 bounds do i @ send-cell 2 +loop  send-cell send-record  allow-alarm
  error-code off ;

: reset-input ( -- )
  input /input erase  line-buffer source-start !  0 0 buffered 2!  #includes off ;

: recover ( i*x n -- )
  dup last-error !  dup quit-code = if drop else >r sp0 @ cell - sp! r> report then
  abandon  ['] terminal-emit 'emit !  on-error run-chain  data-stack-home ;

: prompt-line ( i*x -- j*x )
  refill if interpret-line  state @ if ."  compiled" else ."  ok" then cr then ;

: job ( i*x -- j*x )
  reset-input  'J' request await receive-cell allow-alarm
  ?dup if interpret-file else prompt-line then ;

: serve ( -- )
  base-stack-top rp!  handler off
  begin ['] job catch ?dup if recover then again ;

: uncaught ( n -- ) recover serve ;

: start-interpreter ( -- )
  empty-layout  set-guards  ['] uncaught 'uncaught !  ['] idle 'idle !
  source# @ line# @ buffered 2! ;

: cold ( -- )
  mp off  op off  handler off  0 critical c!  error-code off  clear-screen  decimal
  data-stack-top sp0 !  start-interpreter  here move-dp
  s" FORTHREX" bounds do i c@ screen-emit loop  10 screen-emit  serve ;

public
: quit ( -- ) \ Go back to the prompt, keeping the data stack.
  sp@ sp0 @ swap - catch.depth set-in-catches  quit-code throw ;
