\ Chaining: operations join the trace, and it runs when a result is needed or no more can join.

private
code spare ( promise -- v | 0 ) \ An operand that no later step reads, for it to overwrite.
  d x tfr,  1 # ldd,
  begin,
    p.first-vector ,x ldy,  ne if,  0 ,y cmpd,  1 l# beq,  then,
    p.second-vector ,x ldy,  ne if,  0 ,y cmpd,  1 l# beq,  then,
    /promise negate ,x leax,  promises cmpx,
  lo until,  clrb,  next,
  1 l:  y d tfr,  next,
end-code

: forget-results ( -- )
  all-promises do
    i p.result + dup @ let-go off  i p.opcode + dup @ wanted invert and swap !
  /promise +loop ;

: make-result ( promise -- )
  dup p.result + @ if drop exit then
  dup spare ?dup if retain else trace-length @ new-vector then
  dup 0= if forget-results then  dup ?enough-heap
  over p.result + !  wanted swap p.opcode + +! ;

: make-results ( addr -- flag ) \ For the promises from addr down the stack. Are there any?
  false vp0 rot ?do i @ promise? if i @ make-result drop true then cell +loop ;

: run-trace ( -- )
  /vector trace-length @ + loop-end !  trace-width c@ opcode !  fused-entry c.code @ run-fused ;

: keep-promises ( -- ) vp0 vp @ ?do i @ promise? if i @ p.result + @ retain i ! then cell +loop ;

code let-trace-go ( -- )
  d pshu,  promises ldy,
  begin,
    p.first-vector ,y ldx,  ne if, 1 l# bsr, then,  p.second-vector ,y ldx,  ne if, 1 l# bsr, then,
    p.result ,y ldx,  ne if, 1 l# bsr, then,  /promise ,y leay,  next-promise cmpy,
  eq until,
  promises ldd,  next-promise std,  d pulu,  next,
  1 l:  0 ,x ldd,  1 # subd,  ne if,  0 ,x std,  rts,  then,
  y pshs,  d pshu,  x d tfr,  ' let-go call,  y pc puls,
end-code

: settle-trace ( -- )
  traced? 0= if exit then
  hold-alarm  vp @ make-results trace-length @ and if run-trace then
  keep-promises let-trace-go  allow-alarm ;

: top-alone? ( -- flag ) true vp0 1 nth ?do i @ top = if drop false then cell +loop ;

\ A result that is only going to be stored needs no vector: the loop writes it where it belongs.
: store-promise ( c-addr -- flag )
  top-alone? trace-length @ and 0= if drop false exit then
  hold-alarm  1 nth make-results drop
  /vector - top p.result + !  wanted top p.opcode + +!  run-trace
  pop p.result + off  keep-promises let-trace-go  allow-alarm true ;

most-promises /promise * constant /trace

: open-cache ( -- )
  /trace /patches + /cache + allocate throw  dup promises !  dup next-promise !
  /trace +  dup 3 /promise * - trace-limit !  dup patches !  /patches + cache !
  empty-cache  ['] store-promise 'store !  ['] settle-trace 'settle ! ;

public
: chain-from ( u -- ) \ From now on, chain the operations on u bytes or more, and run the others at once.
  'settle @ if settle else open-cache then  shortest-chained ! ;

: simple-vectors ( -- ) \ From now on, each vector operation runs a loop of its own at once.
  settle  shortest-chained on ;
: chained-vectors ( -- ) \ From now on, vector operations are collected and run as one fused loop.
  0 chain-from ;
: adaptive-vectors ( -- ) \ From now on, chain only the operations on vectors that are long enough to gain.
  26 chain-from ;

: free-fused-loops ( -- ) \ SIMPLE-VECTORS, and give the cache of fused loops back to the heap.
  simple-vectors  'settle @ if hold-alarm 'settle off  promises @ free allow-alarm throw then ;

: fused-loops ( -- u ) \ How many loops chaining has compiled.
  #fused @ ;

private
: start-vectors ( -- ) vclear free-fused-loops  #fused off ;
