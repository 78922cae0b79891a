needs tasks
task one  task two  user mine  variable log
: note ( n -- ) log @ 10 * + log ! ;
: work ( -- ) 2 0 do mine @ note pause loop ;
1 one mine his !  2 two mine his !  3 mine !
' work one initiate  ' work two initiate
t{ pause pause pause  log @ mine @ one running? -> 1212 3 false }t

\ Each has its own stack, base and CATCH frames.
: keeper hex 1 2 3 [: pause 7 throw ;] catch + + + log ! ;
' keeper one initiate   t{ 9 pause base @ pause log @ -> 9 10 13 }t

: sleeper 1 log ! stop 2 log ! ;
' sleeper one initiate  t{ pause pause log @  one wake pause log @ -> 1 2 }t
' work one initiate  one kill  log off  t{ pause log @ -> 0 }t
s" stop" -21 throws

\ A fault stops only its task.
: runaway recurse ;  : pushes begin 1 again ;  : drops begin drop again ;
' runaway one initiate  s" pause" s\" \ntask one stopped: return stack overflow\n" prints
' pushes one initiate   s" pause" s\" \ntask one stopped: stack overflow\n" prints
' drops two initiate    s" pause" s\" \ntask two stopped: stack underflow\n" prints
t{ ' runaway catch -> -5 }t

marker undo  task three  : spin begin pause again ;  ' spin three initiate  ' spin one initiate  pause
undo  t{ pause one running? -> false }t
