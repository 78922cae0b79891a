\ The native back end's entries in the compiler's table.

private
: native-enter ( -- ) forget-items  last-call off ;
: native-label ( -- addr ) flush  here dup last-label ! ;
: native-ahead ( -- orig ) flush op-bra branch, ;

: native-if ( -- orig )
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
  ['] flush 'machine-code ! ;

native-model  ' native-model 'choose-model !
