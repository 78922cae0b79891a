\ The last lines of the terminal, on the vector screen.

private
31 constant columns   7 constant rows
columns 1+ constant /row      \ the BIOS wants $80 after a string
/row rows * buffer: screen
variable screen-taken         \ a task sets this if it draws a frame without Wait_Recal
variable column   variable laid-out   \ SCROLL-END when SCREEN was last brought up to date

: last-row ( -- c-addr ) screen /row rows 1- * + ;
: end-row ( u -- ) \ The BIOS cannot show a string of one character.
  dup 1 = if bl last-row 1+ c! 1+ then  $80 swap last-row + c! ;
: scroll ( -- ) column @ end-row  screen /row + screen /row rows 1- * move  column off ;

: glyph ( char1 -- char2 ) >upper dup bl < if drop bl then  dup '_' > if drop '?' then ;

: put ( char -- )
  dup 10 = if drop scroll exit then
  dup $80 $c0 within if drop exit then \ one mark for a UTF-8 sequence
  column @ columns = if scroll then  glyph last-row column @ + c!  1 column +! ;

: show-cursor ( -- )
  column @ dup columns < if '_' over last-row + c! 1+ then end-row ;

: clear-screen ( -- )
  screen /row rows * $80 fill  column off  scroll-end @ laid-out !  show-cursor ;

: lay-out ( -- ) \ Add what has been shown since the last time, as far as the ring has it.
  scroll-end @ dup laid-out @ - 256 umin  over laid-out !
  over swap - ?do i $ff and scrollback + c@ put loop  show-cursor ;

: bios ( d u addr -- ) >r 0 0 rot r> call-machine drop ;
: wait-frame ( -- ) 0 0 $f192 bios ;                  \ Wait_Recal

: draw-row ( n -- )
  dup /row * screen +  dup c@ $80 = if 2drop exit then
  0 0 $f354 bios                                      \ Reset0Ref
  swap -14 * 24 - 8 lshift $84 or swap $f37a bios ;   \ Print_Str_d

: draw-last-rows ( n -- )
  scroll-end @ laid-out @ <> if lay-out then
  $c82a @ swap  $fa38 $c82a !  0 0 $f2a5 bios         \ the text's size; Intensity_5F
  rows dup rot - do i draw-row loop  $c82a ! ;

: draw-terminal ( -- ) rows draw-last-rows ;

: terminal-frame ( -- ) wait-frame draw-terminal ;

: frame-count ( -- u ) $c825 @ ;   \ Vec_Loop_Count
variable idling   \ true while the main task only waits for the host

: frame-taken? ( -- flag ) \ Let the tasks run. Did one of them draw a frame?
  screen-taken off  frame-count  idling on pause idling off  frame-count <> screen-taken @ or ;

: idle ( -- ) frame-taken? 0= if terminal-frame then ;
