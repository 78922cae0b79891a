\ What every exported game has besides the run-time: the start-up, and the last word on an error.

package start-up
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
  0 ,  0 ,  $fd0d ,  ' show-error ,  ' no-more-heap ,  0 , 0 , 0 , 0 , 0 ,
end-table
record boot-record !

\ The image has the first values of the variables, and then the settings: what loading left in the
\ BIOS's variables and the chips, as an address and a byte each. If MAIN returns, it runs again.
code start-up
  record b.return-stack + lds,  $d0 # lda,  a dp tfr,
  console-variables # ldx,  record b.image + ldy,
  begin,  ,y+ lda,  ,x+ sta,  record b.image-end + cmpy,  eq until,
  begin,  ,x+ clr,  base-stack-top # cmpx,  hs until,
  begin,  record b.settings-end + cmpy,  ne while,  ,y++ ldx,  ,y+ lda,  0 ,x sta,  repeat,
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

\ A string outside a definition lasts until the second after it, as it does live.
private
table first-quoted  /quoted allot end-table
table second-quoted  /quoted allot end-table
paged
: requote ( c-addr1 u -- c-addr2 u )
  quoted-turn @ if first-quoted else second-quoted then  swap 2dup 2>r move 2r> ;

public
: s" ( "text<quote>" -- c-addr u ) ['] s" execute requote ;  ' s", set-compiler
: s\" ( "text<quote>" -- c-addr u ) ['] s\" execute requote ;  ' s\", set-compiler

\ A package knows which of its data is constant. What the game lays down itself has to be proved so.
: create ( "name" -- ) create  authored remark ;
: , ( x -- ) ,  authored remark ;
: c, ( char -- ) c,  authored remark ;
: allot ( n -- ) allot  authored remark ;
exportable

\ Only a game's own constants have code that EXECUTE can run.
current-package off
true constant true   false constant false   bl constant bl   cell constant cell

open-game
