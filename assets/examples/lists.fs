\ Lists: a table of high scores, a queue, and a new kind of iterator.
\ Run it with: forthrex-cli forth assets/examples/lists.fs

needs lists

\ The five best scores, the highest first.
5 constant places
places 1+ list: scores

: rank ( score -- n ) {: score :}  0 scores foreach i score < if leave then 1+ next ;
: record ( score -- ) dup rank scores >list  scores /list places > if scores list- drop then ;

300 record  1200 record  50 record  700 record  900 record  450 record
." high scores: " scores .list cr

\ Josephus's problem: n stand in a ring, and every third one leaves. Who stays?
: survivor ( n -- u )
  dup create-list {: n ring :}
  n 0 do i 1+ ring list+ loop
  begin ring /list 1 > while
    2 0 do ring -list ring list+ loop  ring -list drop
  repeat
  ring -list  ring free-list ;
." of 41, the last is " 41 survivor . cr

\ A step takes a source and a cursor, and gives the next cursor and a value.
: digit-step ( radix u -- u' digit true | false )
  dup if 0 rot um/mod swap true else nip then ;
: digits ( u radix -- source cursor xt ) swap ['] digit-step ;

: digit-sum ( u -- n ) 0 swap 10 digits iterate i + next ;
." the digits of 6809 add up to " 6809 digit-sum . cr
