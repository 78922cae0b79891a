\ The native back end's entries in the compiler's table.

private
: native-enter ( -- ) forget-items  last-call off ;
: native-label ( -- addr ) flush  here dup last-label ! ;
: native-ahead ( -- orig ) flush op-bra branch, ;

: after-?dup? ( -- flag ) \ Is a call of ?DUP the last thing compiled?
  last-call @ here =  last-label @ here <> and  here 2 - code@ ['] ?dup = and
  #items 1 = and  tos 2@ in-d <> or 0= and  base-slot @ slot-origin = and ;

: ?dup-if ( -- orig )
  -3 dp +!  last-call off  0 op-subd immediate,
  op-bne branch,  pulu-d, op-bra branch,  here rot aim-branch ;

: native-if ( -- orig )
  after-?dup? optimizing @ and if ?dup-if exit then
  condition @ 0= if 0<>, then  test, 1 xor branch, ;

: native-string ( c-addr u -- ) do-string near-call,  dup , bytes, ;

: native-model ( -- )
  ['] native-enter 'enter !      ['] relax 'finish !              ['] native-name 'name !
  ['] constant, 'literal !       ['] native-string 'string !      ['] native-label 'label !
  ['] native-ahead 'ahead !      ['] native-if 'if !              ['] aim-branch 'resolve !
  ['] native-exit 'exit !        ['] native-do 'do !              ['] native-loop 'loop !
  ['] native-+loop '+loop !      ['] native-skip-loop 'skip-loop !
  ['] native-frame@ 'frame@ !    ['] native-drop-frame 'drop-frame !
  ['] native-frame! 'frame! !    ['] native-frame-address 'frame-address !
  ['] flush 'machine-code !      optimizing on ;

native-model  ' native-model 'choose-model !
