\ Adding and subtracting. An added constant only changes a cell's offset.

private
: take-offset ( cell -- n ) >offset dup @ swap off ;

: commute ( -- ) \ Have a constant on top, or else the cell that is in D underneath.
  2 need  tos constant? if exit then
  nos constant?  tos in-d? nos in-d? 0= and or if swap, then ;

: own-d ( cell -- ) in-d own ;

: in-index ( cell -- r | 0 ) \ The index register that has it, if that is where it is best used.
  @ dup index? 0= if address-next? if index-holder else drop 0 then then ;

: sum-register ( r1 -- r2 | 0 ) \ Where the sum can go, if the cell under the top is in r1.
  dup first-user dup if nos u< then if drop free-index then ;

: index-sum? ( -- flag ) \ Is LEA better than ADDD?
  tos in-index if nos in-index 0= if swap, then then
  nos in-index dup 0= if exit then  sum-register dup 0= if exit then  drop
  tos in-d? tos @ index? or  in-light-loop @ or  address-next? or ;

: index-sum, ( -- )
  nos in-index dup nos !  dup pin  tos in-d view
  dup sum-register ?dup 0= if dup vacate dup then  pop-constant pop-constant + >r  dup changed
  2dup in-x = swap in-x = and byte-in-d @ and if nip abx, else tuck via swap via swap lea-sum, then
  r> swap push-cell ;

: d-sum, ( -- ) commute  tos make-operand  nos own-d  op-addd last-operand,  pop-cell  in-d sets-flags ;

: plus, ( -- )
  commute  tos constant? if pop-constant offset+ exit then
  tos take-offset nos take-offset +  index-sum? if index-sum, else d-sum, then  offset+ ;

\ The complement of x+c is that of x, less c.
: invert, ( -- ) 1 need  tos own-d comd,  tos >offset dup @ negate swap ! ;
: negate, ( -- ) 1 constants? if pop-constant negate constant, else invert, 1 offset+ then ;

: abs, ( -- ) \ The 6809 has no NEGD, so negate each half and carry.
  1 need  tos in-d into  flags-tell in-d <> if tsta, then
  op-bpl skip,  nega, negb, 0 op-sbca byte-immediate,  skipped ;

: minus, ( -- )
  2 need  tos constant? if pop-constant negate offset+ exit then
  tos @ in-d = nos @ in-d <> and  in-d copy @ 0= and if negate, plus, exit then
  tos take-offset  tos make-operand  nos own-d  op-subd last-operand,  pop-cell  in-d sets-flags
  negate offset+ ;

: difference, ( -- ) \ Before ABS either order will do, so the cell that is in D can stay there.
  node @ after n.arg + @ ['] abs, =  node @ after c@ unary-op = and 0= if minus, exit then
  /node node +!  commute minus, abs, ;

: 1+, ( -- ) 1 offset+ ;
: 1-, ( -- ) -1 offset+ ;
: cell+, ( -- ) 2 offset+ ;

' plus, plus-op generates +            ' difference, minus-op generates -
' 1+, unary-op generates 1+            ' 1+, unary-op generates char+
' 1-, unary-op generates 1-            ' cell+, unary-op generates cell+
' invert, unary-op generates invert    ' negate, unary-op generates negate
' abs, unary-op generates abs
1 folds invert  1 folds negate  1 folds abs
