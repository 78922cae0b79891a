\ A word for each routine of the BIOS. CALLS.FS explains the signatures.
\ A "list" is a y and an x for each vector; n is the number of vectors, less one.

public
\ Starting, and the frame.
$F000 bios: -     _Cold_Start ( -- ) \ Restart the console, as at power-on.
$F06C bios: -     _Warm_Start ( -- ) \ Restart the cartridge from its title.
$F14C bios: -     _Init_VIA ( -- ) \ Set up the VIA, and start the frame timer.
$F164 bios: ?     _Init_OS_RAM ( -- ) \ Give the BIOS's variables their first values.
$F18B bios: ?     _Init_OS ( -- ) \ Set up the BIOS's variables, the VIA and the sound chip.
$F192 bios: p     _Wait_Recal ( -- ) \ Let other tasks run, wait for the frame's end, recalibrate.
$F1A2 bios: -     _Set_Refresh ( -- ) \ Start the frame timer from Vec_Rfrsh, and recalibrate.
$F1AA bios: -     _DP_to_D0 ( -- ) \ Set DP to $D0, where the Forth always keeps it.
$F1AF bios: ?     _DP_to_C8 ( -- ) \ Has no lasting effect: each word sets the DP that it needs.

\ Controllers.
$F1B4 bios: Aa    _Read_Btns_Mask ( mask -- bits ) \ _Read_Btns; a 0 bit counts a held button too.
$F1BA bios: a     _Read_Btns ( -- bits ) \ Read the buttons, and give those newly pressed.
$F1F8 bios: -     _Joy_Digital ( -- ) \ Read the sticks' directions into Vec_Joy_1_X and on.

\ The sound chip.
$F256 bios: BA    _Sound_Byte ( char reg -- ) \ Write a sound register and its shadow.
$F259 bios: BAX   _Sound_Byte_x ( char reg shadow -- ) \ _Sound_Byte, with another shadow.
$F25B bios: BA    _Sound_Byte_raw ( char reg -- ) \ Write a sound register, but not its shadow.
$F272 bios: -     _Clear_Sound ( -- ) \ Silence the sound chip and the work buffer.
$F27D bios: U     _Sound_Bytes ( addr -- ) \ Write pairs of register and value, up to an $FF.
$F284 bios: UX    _Sound_Bytes_x ( addr shadow -- ) \ _Sound_Bytes, with another shadow.
$F289 bios: *     _Do_Sound ( -- ) \ Send the work buffer's changes to the sound chip.
$F28C bios: X*    _Do_Sound_x ( shadow -- ) \ _Do_Sound, with another shadow.

\ Music and explosions, a frame at each call.
$F533 bios: -     _Init_Music_Buf ( -- ) \ Silence the work buffer.
$F687 bios: U8    _Init_Music_chk ( tune -- ) \ Start a tune if Vec_Music_Flag is 1, or go on.
$F68D bios: U8    _Init_Music ( tune -- ) \ Start a tune.
$F690 bios: UX8   _Init_Music_a ( tune periods -- ) \ Start a tune, with another table of notes.
$F692 bios: U8    _Init_Music_x ( tune -- ) \ Start a tune, with the notes of Vec_Freq_Table.
$F692 bios: U8    _Init_Music_dft ( tune -- ) \ The same as _Init_Music_x.
$F742 bios: 8     _Stop_Music ( -- ) \ End the tune.
$F92E bios: U8    _Explosion_Snd ( addr -- ) \ Start an explosion if Vec_Expl_Flag is $80, or go on.
$F9CA bios: B8    _Set_Amplitude ( volume -- ) \ Set the volume of the explosion's channels.

\ Brightness and dots.
$F29D bios: -     _Intensity_1F ( -- ) \ Make the beam faint.
$F2A1 bios: -     _Intensity_3F ( -- ) \ Make the beam dim.
$F2A5 bios: -     _Intensity_5F ( -- ) \ Make the beam bright.
$F2A9 bios: -     _Intensity_7F ( -- ) \ Make the beam as bright as it goes.
$F2AB bios: A     _Intensity_a ( n -- ) \ Set the beam's brightness, from 0 to 127.
$F2BE bios: BX    _Dot_ix_b ( dwell addr -- ) \ _Dot_ix, with this dwell from now on.
$F2C1 bios: X     _Dot_ix ( addr -- ) \ Move by the y and x at addr, and draw a dot.
$F2C3 bios: BA    _Dot_d ( x y -- ) \ Move by x and y, and draw a dot.
$F2C5 bios: -     _Dot_here ( -- ) \ Draw a dot where the beam is.
$F2D5 bios: X     _Dot_List ( list -- ) \ Draw Vec_Misc_Count + 1 dots, and centre the beam.
$F2DE bios: X     _Dot_List_Reset ( addr -- ) \ Draw dots, each $FF, y and x, up to a 1.

\ Moving the dark beam.
$F2E6 bios: -     _Recalibrate ( -- ) \ Visit two corners, and centre the beam.
$F2F2 bios: X     _Moveto_x_7F ( addr -- ) \ Move by the high bytes of cells y and x, at scale $7F.
$F2FC bios: BA    _Moveto_d_7F ( x y -- ) \ Move by x and y, at scale $7F.
$F308 bios: X     _Moveto_ix_FF ( addr -- ) \ Move by the y and x at addr, at scale $FF.
$F30C bios: X     _Moveto_ix_7F ( addr -- ) \ Move by the y and x at addr, at scale $7F.
$F30E bios: BX    _Moveto_ix_b ( scale addr -- ) \ Move by the y and x at addr, at this scale.
$F310 bios: X     _Moveto_ix ( addr -- ) \ Move by the y and x at addr.
$F312 bios: BA    _Moveto_d ( x y -- ) \ Move by x and y.
$F34A bios: -     _Reset0Ref_D0 ( -- ) \ The same as _Reset0Ref.
$F34F bios: -     _Check0Ref ( -- ) \ Centre the beam if Vec_0Ref_Enable is set.
$F354 bios: -     _Reset0Ref ( -- ) \ Centre the beam, and reset its zero reference.
$F35B bios: -     _Reset_Pen ( -- ) \ Reset the beam's zero reference.
$F36B bios: -     _Reset0Int ( -- ) \ Centre the beam.

\ Text, which ends with $80.
$F373 bios: U     _Print_Str_hwyx ( addr -- ) \ Print the text after a height, width, y and x.
$F378 bios: U     _Print_Str_yx ( addr -- ) \ Print the text after a y and an x.
$F37A bios: BAU   _Print_Str_d ( x y c-addr -- ) \ Move by x and y, and print a text.
$F385 bios: U     _Print_List_hw ( addr -- ) \ Print texts as _Print_Str_hwyx does, up to a 0.
$F38A bios: U     _Print_List ( addr -- ) \ Print texts as _Print_Str_yx does, up to a 0.
$F38C bios: U     _Print_List_chk ( addr -- ) \ _Print_List, for a list that may be empty.
$F391 bios: BAX*  _Print_Ships_x ( n char addr -- ) \ _Print_Ships, at the y and x at addr.
$F393 bios: BALH* _Print_Ships ( n char x y -- ) \ Print a count of lives: n and a character.
$F495 bios: U     _Print_Str ( c-addr -- ) \ Print a text where the beam is.
$F498 bios: *     _Print_Str_Ptr ( -- ) \ Print the text that Vec_Str_Ptr points at.

\ Lines. The Mov words leave the first vector dark.
$F3AD bios: X     _Mov_Draw_VLc_a ( addr -- ) \ Move and draw the list after a byte n.
$F3B1 bios: BX    _Mov_Draw_VL_b ( scale list -- ) \ _Mov_Draw_VL, at this scale.
$F3B5 bios: X     _Mov_Draw_VLcs ( addr -- ) \ Move and draw the list after bytes n and scale.
$F3B7 bios: BAX   _Mov_Draw_VL_ab ( scale n list -- ) \ Move, and draw n vectors at this scale.
$F3B9 bios: AX    _Mov_Draw_VL_a ( n list -- ) \ Move, and draw n vectors.
$F3BC bios: X     _Mov_Draw_VL ( list -- ) \ Move, and draw Vec_Misc_Count vectors.
$F3BE bios: BAX   _Mov_Draw_VL_d ( x y list -- ) \ _Mov_Draw_VL, with x and y as the first vector.
$F3CE bios: X     _Draw_VLc ( addr -- ) \ Draw the list after a byte n.
$F3D2 bios: BX    _Draw_VL_b ( scale list -- ) \ _Draw_VL, at this scale.
$F3D6 bios: X     _Draw_VLcs ( addr -- ) \ Draw the list after bytes n and scale.
$F3D8 bios: BAX   _Draw_VL_ab ( scale n list -- ) \ Draw n + 1 vectors at this scale.
$F3DA bios: AX    _Draw_VL_a ( n list -- ) \ Draw n + 1 vectors.
$F3DD bios: X     _Draw_VL ( list -- ) \ Draw Vec_Misc_Count + 1 vectors.
$F3DF bios: BA    _Draw_Line_d ( x y -- ) \ Draw one vector.
$F404 bios: X     _Draw_VLp_FF ( addr -- ) \ _Draw_VLp, at scale $FF.
$F408 bios: X     _Draw_VLp_7F ( addr -- ) \ _Draw_VLp, at scale $7F.
$F40C bios: X     _Draw_VLp_scale ( addr -- ) \ _Draw_VLp, after a byte that is the scale.
$F40E bios: BX    _Draw_VLp_b ( scale addr -- ) \ _Draw_VLp, at this scale.
$F410 bios: X     _Draw_VLp ( addr -- ) \ Draw vectors, each $FF (lit) or 0, y and x, up to a 1.
$F433 bios: AX    _Draw_Pat_VL_aa ( count list -- ) \ Draw so many vectors, dashed by Vec_Pattern.
$F434 bios: AX    _Draw_Pat_VL_a ( n list -- ) \ Draw n + 1 vectors, dashed by Vec_Pattern.
$F437 bios: X     _Draw_Pat_VL ( list -- ) \ Draw Vec_Misc_Count + 1 dashed vectors.
$F439 bios: BAX   _Draw_Pat_VL_d ( x y list -- ) \ _Draw_Pat_VL, with x and y as the first vector.
$F46E bios: X     _Draw_VL_mode ( addr -- ) \ _Draw_VLp: 0 is dark, 2 lit and $FF dashed.
$FF9F bios: YXg   _Draw_Grid_VL ( grid addr -- ) \ Draw a list of nibbles; addr is not used.

\ Random numbers.
$F511 bios: a     _Random_3 ( -- char ) \ A random byte, after three steps of the generator.
$F517 bios: a     _Random ( -- char ) \ A random byte.

\ Memory, counters and delays.
$F53F bios: BX    _Clear_x_b ( n addr -- ) \ Clear n + 1 bytes, at most 256.
$F545 bios: X     _Clear_x_256 ( addr -- ) \ Clear 256 bytes.
$F548 bios: DX    _Clear_x_d ( n addr -- ) \ Clear n + 1 bytes.
$F550 bios: BX    _Clear_x_b_80 ( n addr -- ) \ Store $80 in n + 1 bytes, at most 128.
$F552 bios: DX    _Clear_x_b_a ( char:n addr -- ) \ Store the high byte in low byte + 1 bytes.
$F67F bios: AUX   _Move_Mem_a_1 ( n from to -- ) \ Copy n + 1 bytes, at most 128.
$F683 bios: AUX   _Move_Mem_a ( n from to -- ) \ Copy n bytes, at most 128.
$F55A bios: -     _Dec_3_Counters ( -- ) \ Count the first three of Vec_Counters down to zero.
$F55E bios: -     _Dec_6_Counters ( -- ) \ Count all of Vec_Counters down to zero.
$F563 bios: BX    _Dec_Counters ( n addr -- ) \ Count n + 1 bytes down to zero.
$F56D bios: -     _Delay_3 ( -- ) \ Wait as long as 3 _Delay_b.
$F571 bios: -     _Delay_2 ( -- ) \ Wait as long as 2 _Delay_b.
$F575 bios: -     _Delay_1 ( -- ) \ Wait as long as 1 _Delay_b.
$F579 bios: -     _Delay_0 ( -- ) \ Wait as long as 0 _Delay_b.
$F57A bios: B     _Delay_b ( n -- ) \ Wait for five cycles, n + 1 times.
$F57D bios: -     _Delay_RTS ( -- ) \ Wait for a call and a return.

\ Arithmetic and rotation. A turn is 64, anticlockwise. y:x is two bytes in a cell.
$F57E bios: Aa    _Bitmask_a ( n -- mask ) \ A byte with bit n set.
$F584 bios: Dd    _Abs_a_b ( y:x -- y:x' ) \ The size of both bytes.
$F58B bios: Bb    _Abs_b ( n -- u ) \ The size of a signed byte.
$F593 bios: BAb8  _Rise_Run_Angle ( x y -- angle ) \ The angle of a vector from the x axis.
$F5D9 bios: Ad    _Get_Rise_Idx ( angle -- size:flags ) \ The cosine, in 256ths; $80 is its sign.
$F5DB bios: Ad    _Get_Run_Idx ( angle -- size:flags ) \ The sine, in 256ths; $80 is its sign.
$F5EF bios: 8     _Get_Rise_Run ( -- ) \ Store the sine and cosine of Vec_Angle.
$F5EF bios: 8     _Rise_Run_Idx ( -- ) \ The same as _Get_Rise_Run.
$F5FF bios: BAd8  _Rise_Run_X ( angle length -- y:x ) \ The vector at an angle from the x axis.
$F601 bios: BAd8  _Rise_Run_Y ( angle length -- y:x ) \ The vector at an angle from the y axis.
$F603 bios: Ad8   _Rise_Run_Len ( length -- y:x ) \ The vector at Vec_Angle from the y axis.
$F610 bios: BAXU  _Rot_VL_ab ( n angle from to -- ) \ Rotate a list of n + 1 vectors.
$F613 bios: BXU   _Rot_VL_b ( n from to -- ) \ Rotate a list of n + 1 vectors by Vec_Angle.
$F616 bios: XU    _Rot_VL ( from to -- ) \ Rotate Vec_Misc_Count + 1 vectors by Vec_Angle.
$F61F bios: AXU   _Rot_VL_Mode ( angle from to -- ) \ Rotate a list for _Draw_VLp.
$F622 bios: XU    _Rot_VL_Pack ( from to -- ) \ Rotate a list for _Draw_VLp by Vec_Angle.
$F62B bios: XU8!  _Rot_VL_M_dft ( from to -- ) \ _Rot_VL_dft, for modes; Vec_Misc_Count must be $FF.
$F637 bios: XU8!  _Rot_VL_dft ( from to -- ) \ _Rot_VL, with the stored sine and cosine.
$F65B bios: As8   _Xform_Run_a ( length -- n ) \ A length times the stored sine.
$F65D bios: s8    _Xform_Run ( -- n ) \ Vec_RiseRun_Len times the stored sine.
$F661 bios: As8   _Xform_Rise_a ( length -- n ) \ A length times the stored cosine.
$F663 bios: s8    _Xform_Rise ( -- n ) \ Vec_RiseRun_Len times the stored cosine.

\ Options and scores. A score is six characters and $80.
$F7A9 bios: BA*?  _Select_Game ( games players -- ) \ Ask for Vec_Num_Game and Vec_Num_Players.
$F835 bios: AY*   _Display_Option ( n addr -- ) \ Print n at a y and x, then a label as yx text.
$F84F bios: X     _Clear_Score ( score -- ) \ Make a score zero.
$F85E bios: AX*   _Add_Score_a ( char score -- ) \ Add up to 255 to a score.
$F87C bios: DX    _Add_Score_d ( bcd score -- ) \ Add four decimal digits to a score.
$F8B7 bios: BX    _Strip_Zeros ( n score -- ) \ Blank a score's leading zeros, from digit n.
$F8C7 bios: UXa   _Compare_Score ( score2 score1 -- 0|1|2 ) \ Which is higher, or 0 for neither.
$F8D8 bios: UX    _New_High_Score ( high score -- ) \ Copy a score to high if it is higher.
$F8DE bios: UX    _Copy_Score ( to score -- ) \ Copy a score.

\ Collisions. Each cell is y:x, and the box is half the height and width.
$F8E5 bios: DUYXf _Obj_Will_Hit_u ( box addr centre point -- flag ) \ The step is at addr.
$F8F3 bios: DUYXf _Obj_Will_Hit ( box step centre point -- flag ) \ _Obj_Hit, after a step.
$F8FF bios: DYXf  _Obj_Hit ( box centre point -- flag ) \ Is a point in a box?

\ Helpers in the built-in game's half of the ROM.
$E7B5 bios: BAxy8 _Displace_8 ( angle speed -- dx dy ) \ Eight times _Rise_Run_Y, in cells.
$E7D2 bios: BAxy8 _Displace_16 ( angle speed -- dx dy ) \ Sixteen times _Rise_Run_Y, in cells.
$E98A bios: d     _Random_Position ( -- y:x ) \ A random place on the screen.
$EA3E bios: b     _Random_Cone ( -- angle ) \ A random angle, at least 4 from either axis.
$EA5D bios: Y     _Dot_y ( y:x -- ) \ Draw a dot at a place, and centre the beam.
$EA6D bios: Y     _Dot_iy ( addr -- ) \ _Dot_y, at the high bytes of cells y and x.
$EA7F bios: YBX   _Draw_VLp_y ( y:x scale addr -- ) \ Move, and _Draw_VLp_b.
$EA8D bios: YBX   _Draw_VLp_iy ( place scale addr -- ) \ _Moveto_x_7F, and _Draw_VLp_b.
$EAA8 bios: YU    _Print_Str_y ( y:x c-addr -- ) \ Move, and print a text.

exportable
\ The routine itself goes on to $C8FF, over the Forth's variables.
: _Clear_C8_RAM ( -- ) \ Clear the BIOS's variables, $C800 to $C87F.
  $7f $c800 _Clear_x_b ;
paged
