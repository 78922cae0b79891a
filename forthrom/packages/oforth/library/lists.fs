\ The library's words for collections. They work on whatever has size and at, and give a List, or for
\ some, a String when they are given text.

private exportable
: like ( list collection -- list | string ) text? if chars>string then ;
: shortened ( list n -- list ) over array.length + ! ;
: at-or-null ( n collection -- x ) 2dup size-of 1+ 1 swap within if nth else 2drop 0 then ;
: or-null ( n | 0 -- integer | null ) dup if tagged then ;

: part ( low high collection -- collection' ) \ As much of the range as it has.
  dup size-of rot min rot 1 max {: collection high low :}
  high low - 1+ 0 max new-list  dup indices ?do
    i low + 1- collection nth  i 2 pick place-of !
  loop  collection like ;

: mapped ( runnable collection -- list )
  dup size-of new-list {: runnable collection list :}
  list indices ?do i collection nth runnable run  i list place-of ! loop  list ;

: folded ( collection xt -- x | null )
  {: collection xt :}  1 collection at-or-null
  collection size-of 1+ dup 2 min ?do i collection nth xt execute loop ;

: zipped ( collection1 collection2 runnable xt -- list )
  2over size-of swap size-of min new-list {: first second runnable xt list :}
  list indices ?do i first nth i second nth runnable xt execute  i list place-of ! loop  list ;

\ By insertion, so that equal elements keep their order.
: sorted ( runnable collection xt -- list ) \ xt ( x1 x2 runnable -- flag ) is true if x1 may stay first.
  swap >list {: runnable xt list :}  list indices ?do
    i list nth i {: x place :}
    begin place 1 > while place 1- list nth x runnable xt execute 0= while
      place 1- list nth place list place-of !  -1 +to place
    repeat then  x place list place-of !
  loop list ;

: in-order? ( x1 x2 -- flag ) [send] > true? 0= ;

: flatten ( x buffer -- )
  over listed? 0= if buffer-add exit then
  {: list buffer :}  list indices ?do i list nth buffer recurse loop ;

: take-out ( n buffer -- x )
  ?buffer 2dup swap tagged swap buffer-place {: n buffer place :}
  place @  place cell+ place buffer length n - cells move
  0 buffer length buffer room place-of !  -1 buffer array.length + +! ;

: numbers ( low high -- list )
  over - 1+ 0 max new-list  dup indices ?do over i + 1- tagged i 2 pick place-of ! loop nip ;

functions
: seq ( n -- list ) \ The numbers from 1 to n.
  1 swap tagged> numbers ;
: seqFrom ( low high -- list ) \ The numbers from low to high.
  untag-both numbers ;
: zip ( collection1 collection2 -- list ) \ The pairs of their elements.
  0 [: drop 2 gather ;] zipped ;

methods
: first ( collection -- x ) \ Element 1, or null.
  1 swap at-or-null ;
: second ( collection -- x ) \ Element 2, or null.
  2 swap at-or-null ;
: third ( collection -- x ) \ Element 3, or null.
  3 swap at-or-null ;
: last ( collection -- x ) \ The last element, or null.
  dup size-of swap at-or-null ;
: isEmpty ( collection -- flag ) \ Has it no elements?
  size-of 0= boolean ;
: notEmpty ( collection -- flag ) \ Has it any elements?
  size-of boolean ;

: map ( runnable collection -- list ) \ What a block or a word gives for each element.
  mapped ;
: filter ( runnable collection -- list ) \ The elements that pass a test.
  dup size-of new-list 0 {: runnable collection list n :}  list indices ?do
    i collection nth dup runnable run true? if 1 +to n  n list place-of ! else drop then
  loop  list n shortened collection like ;
: reduce ( runnable collection -- x ) \ Combine the elements, from the left; null if there are none.
  {: runnable collection :}  1 collection at-or-null
  collection size-of 1+ dup 2 min ?do i collection nth runnable run loop ;
: conform ( runnable collection -- flag ) \ Does every element pass a test?
  {: runnable collection :}  collection indices ?do
    i collection nth runnable run true? 0= if false boolean unloop exit then
  loop true boolean ;
: applyIf ( i*x test runnable collection -- j*x ) \ Perform a block or a word on each element that passes a test.
  {: test runnable collection :}  collection indices ?do
    i collection nth dup test run true? if runnable run else drop then
  loop ;
: zipWith ( collection1 runnable collection2 -- list ) \ Combine their elements, pair by pair.
  swap ['] run zipped ;
: sum ( collection -- x ) \ The sum of the elements, or 0.
  [: [send] + ;] folded ?dup 0= if 0 tagged then ;
: prod ( collection -- x ) \ The product of the elements, or 1.
  [: [send] * ;] folded ?dup 0= if 1 tagged then ;
: seqEach ( i*x runnable n -- j*x ) \ Perform a block or a word on each number from 1 to n.
  swap {: runnable :}  times ?do i tagged runnable run loop ;

: sort ( collection -- list ) \ The elements from the least up, according to the message >.
  0 over [: drop in-order? ;] sorted swap like ;
: sortBy ( runnable collection -- list ) \ The elements, sorted by what a block or a word gives for each.
  [: tuck run -rot run swap in-order? ;] sorted ;
: sortWith ( runnable collection -- list ) \ The elements, sorted by a test such as #<=.
  [: run true? ;] sorted ;
: reverse ( collection -- collection' ) \ The elements from the last to the first.
  dup size-of dup new-list {: collection n list :}
  list indices ?do i collection nth n i - 1+ list place-of ! loop  list collection like ;
: expand ( collection -- list ) \ The elements, with each list among them replaced by its own.
  buffer-index blank-buffer tuck flatten >list ;

: left ( n collection -- collection' ) \ The first n elements.
  1 rot tagged> rot part ;
: right ( n collection -- collection' ) \ The last n elements.
  tuck size-of dup rot tagged> - 1+ swap rot part ;
: extract ( low high collection -- collection' ) \ The elements from low to high.
  >r untag-both r> part ;
also-named sub ( low high collection -- collection' ) \ The same as extract.

: include ( x collection -- flag ) \ The same as include?.
  [send] include? ;
: indexOf ( x collection -- n | null ) \ The position of the first element that is equal to x.
  1 swap search-from or-null ;
: indexOfFrom ( x n collection -- n | null ) \ The same, from position n on.
  swap tagged> swap search-from or-null ;
: lastIndexOf ( x collection -- n | null ) \ The position of the last element that is equal to x.
  {: x collection :}  0 begin x over 1+ collection search-from ?dup while nip repeat or-null ;

: asList ( collection -- list ) \ A List of the same elements.
  >list ;
: asListBuffer ( collection -- buffer ) \ A new ListBuffer of the same elements.
  >list buffer-index blank-buffer  2dup buffer.room + !  swap length shortened ;
: addAll ( collection buffer -- ) \ Add each element of a collection.
  {: collection buffer :}  collection indices ?do i collection nth buffer [send] add loop ;
: removeAt ( n buffer -- x ) \ Take an element out of a buffer.
  swap tagged> swap take-out ;
: removeFirst ( buffer -- x | null ) \ Take out the first element.
  ?buffer dup length if 1 swap take-out else drop 0 then ;
: removeLast ( buffer -- x | null ) \ Take out the last element.
  ?buffer dup length if dup length swap take-out else drop 0 then ;
: swapValues ( n1 n2 collection -- ) \ Exchange two elements.
  {: n1 n2 collection :}  n1 n2 collection [send] at  n2 n1 collection [send] at
  collection [send] put  collection [send] put ;
: initValue ( n x class -- buffer ) \ A new buffer of n elements, each x.
  [send] new {: x buffer :}  times ?do x buffer [send] add loop  buffer ;
: init ( n runnable class -- buffer ) \ A new buffer of what a block or a word gives for 1 to n.
  [send] new {: runnable buffer :}  times ?do i tagged runnable run buffer [send] add loop  buffer ;
: freeze ( x -- ) \ Nothing. In Oforth it makes an object constant, for other tasks to share.
  drop ;
