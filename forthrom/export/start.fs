\ What every exported game has besides the run-time: the start-up, and the last word on an error.

package cartridge
uses assembler
exportable

34 buffer: hold-buffer   hold-buffer hold-area !

: bios ( d u addr -- ) >r 0 0 rot r> call-machine drop ;

: error-string ( n -- c-addr )
  decimal dup abs 0 <# $80 hold #s rot sign s" ERROR " holds #> drop ;

: show-error ( n -- )
  error-string  $f850 $c82a !                           \ the size of text
  0 0 $f272 bios                                        \ Clear_Sound
  begin  0 0 $f192 bios  0 0 $f2a5 bios                 \ Wait_Recal, Intensity_5F
    $00c0 over $f37a bios                               \ Print_Str_d
  again ;

: no-more-heap ( size -- 0 ) drop 0 ;

\ finish.fs names the cells.
table record
  0 ,  0 ,  $fd0d ,  ' show-error ,  ' no-more-heap ,  0 , 0 , 0 , 0 ,
end-table
record boot-record !

\ If MAIN returns, it runs again.
code start-up
  record b.return-stack + lds,  $d0 # lda,  a dp tfr,
  console-variables # ldx,  record b.image + ldy,
  begin,  ,y+ lda,  ,x+ sta,  record b.image-end + cmpy,  eq until,
  begin,  ,x+ clr,  base-stack-top # cmpx,  hs until,
  begin,  record b.data-stack + ldu,  sp0 stu,  record b.main + [] jsr,  again,
end-code
' start-up record b.start + !
end-package

\ The Forth's own forms of these need its dictionary or its pages.
public exportable
84 buffer: pad
: ms ( u -- ) 0 ?do pause 140 0 do loop loop ;
: ? ( addr -- ) @ . ;
: >body ( xt -- addr ) 5 + ;
: defer@ ( xt1 -- xt2 ) 3 + @ @ ;
: defer! ( xt2 xt1 -- ) 3 + @ ! ;

\ Only a game's own constants have code that EXECUTE can run.
current-package off
true constant true   false constant false   bl constant bl   cell constant cell

open-game
