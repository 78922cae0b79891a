\ Sticks and buttons, as they were at the start of the frame.

public
variable two-sticks ( -- addr ) \ Holds true if the second stick is to be read as well.

private
: read-controls ( -- )
  $0103 Vec_Joy_Mux_1_X !  two-sticks @ if $0507 else 0 then Vec_Joy_Mux_2_X !
  _Read_Btns drop  _Joy_Digital ;

: direction ( addr -- n ) c@ dup if $80 and if -1 else 1 then then ;
: button-bit ( button -- mask ) 1- 7 and _Bitmask_a ;

public
: stick-x ( -- n ) \ -1 if the stick is left, 1 if it is right, or 0.
  Vec_Joy_1_X direction ;
: stick-y ( -- n ) \ -1 if the stick is down, 1 if it is up, or 0.
  Vec_Joy_1_Y direction ;
: stick2-x ( -- n ) \ STICK-X for the second stick, after TWO-STICKS ON.
  Vec_Joy_2_X direction ;
: stick2-y ( -- n ) \ STICK-Y for the second stick, after TWO-STICKS ON.
  Vec_Joy_2_Y direction ;

: held? ( button -- flag ) \ Is a button down? The first pad has 1 to 4, and the second 5 to 8.
  button-bit Vec_Btn_State c@ and 0<> ;
: pressed? ( button -- flag ) \ Has a button gone down since the last frame?
  button-bit Vec_Buttons c@ and 0<> ;
: any-button? ( -- flag ) \ Has any button gone down since the last frame?
  Vec_Buttons c@ 0<> ;
