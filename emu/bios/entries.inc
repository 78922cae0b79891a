; The addresses in the BIOS that programs may use. docs/bios.md describes them.
; The build reads the names from here, so keep each on one line, in this form.

        include "variables.inc"

; Start-up
Cold_Start          equ $F000
Warm_Start          equ $F06C
Init_VIA            equ $F14C
Init_OS_RAM         equ $F164
Init_OS             equ $F18B

; The frame
Wait_Recal          equ $F192
Wait_Frame          equ $F19E
Set_Refresh         equ $F1A2
DP_to_D0            equ $F1AA
DP_to_C8            equ $F1AF

; Controllers
Read_Btns_Mask      equ $F1B4
Read_Btns           equ $F1BA
Joy_Analog          equ $F1F5
Joy_Digital         equ $F1F8

; The sound chip
Sound_Byte          equ $F256
Sound_Byte_x        equ $F259
Sound_Byte_raw      equ $F25B
Clear_Sound         equ $F272
Sound_Bytes         equ $F27D
Sound_Bytes_x       equ $F284
Do_Sound            equ $F289
Do_Sound_x          equ $F28C

; Brightness and dots
Intensity_1F        equ $F29D
Intensity_3F        equ $F2A1
Intensity_5F        equ $F2A5
Intensity_7F        equ $F2A9
Intensity_a         equ $F2AB
Dot_ix_b            equ $F2BE
Dot_ix              equ $F2C1
Dot_d               equ $F2C3
Dot_here            equ $F2C5
Dot_List            equ $F2D5
Dot_List_Reset      equ $F2DE

; Moving the beam
Recalibrate         equ $F2E6
Moveto_x_7F         equ $F2F2
Moveto_d_7F         equ $F2FC
Moveto_ix_FF        equ $F308
Moveto_ix_7F        equ $F30C
Moveto_ix_b         equ $F30E
Moveto_ix           equ $F310
Moveto_d            equ $F312
Reset0Ref_D0        equ $F34A
Check0Ref           equ $F34F
Reset0Ref           equ $F354
Reset_Pen           equ $F35B
Reset0Int           equ $F36B

; Text
Print_Str_hwyx      equ $F373
Print_Str_yx        equ $F378
Print_Str_d         equ $F37A
Print_List_hw       equ $F385
Print_List          equ $F38A
Print_List_chk      equ $F38C
Print_Ships_x       equ $F391
Print_Ships         equ $F393
Print_Str           equ $F495
Print_Str_Ptr       equ $F498

; Lines
Mov_Draw_VLc_a      equ $F3AD
Mov_Draw_VL_b       equ $F3B1
Mov_Draw_VLcs       equ $F3B5
Mov_Draw_VL_ab      equ $F3B7
Mov_Draw_VL_a       equ $F3B9
Mov_Draw_VL         equ $F3BC
Mov_Draw_VL_d       equ $F3BE
Draw_VLc            equ $F3CE
Draw_VL_b           equ $F3D2
Draw_VLcs           equ $F3D6
Draw_VL_ab          equ $F3D8
Draw_VL_a           equ $F3DA
Draw_VL             equ $F3DD
Draw_Line_d         equ $F3DF
Draw_VLp_FF         equ $F404
Draw_VLp_7F         equ $F408
Draw_VLp_scale      equ $F40C
Draw_VLp_b          equ $F40E
Draw_VLp            equ $F410
Draw_Pat_VL_aa      equ $F433
Draw_Pat_VL_a       equ $F434
Draw_Pat_VL         equ $F437
Draw_Pat_VL_d       equ $F439
Draw_VL_mode        equ $F46E
Draw_Grid_VL        equ $FF9F

; Random numbers
Random_3            equ $F511
Random              equ $F517

; Memory
Init_Music_Buf      equ $F533
Clear_x_b           equ $F53F
Clear_C8_RAM        equ $F542
Clear_x_256         equ $F545
Clear_x_d           equ $F548
Clear_x_b_80        equ $F550
Clear_x_b_a         equ $F552
Move_Mem_a_1        equ $F67F
Move_Mem_a          equ $F683

; Counters and delays
Dec_3_Counters      equ $F55A
Dec_6_Counters      equ $F55E
Dec_Counters        equ $F563
Delay_3             equ $F56D
Delay_2             equ $F571
Delay_1             equ $F575
Delay_0             equ $F579
Delay_b             equ $F57A
Delay_RTS           equ $F57D

; Arithmetic and angles
Bitmask_a           equ $F57E
Abs_a_b             equ $F584
Abs_b               equ $F58B
Rise_Run_Angle      equ $F593
Get_Rise_Idx        equ $F5D9
Get_Run_Idx         equ $F5DB
Get_Rise_Run        equ $F5EF

; Rotation
Rise_Run_X          equ $F5FF
Rise_Run_Y          equ $F601
Rise_Run_Len        equ $F603
Rot_VL_ab           equ $F610
Rot_VL_b            equ $F613
Rot_VL              equ $F616
Rot_VL_Mode         equ $F61F
Rot_VL_Pack         equ $F622
Rot_VL_M_dft        equ $F62B
Rot_VL_dft          equ $F637
Xform_Run_a         equ $F65B
Xform_Run           equ $F65D
Xform_Rise_a        equ $F661
Xform_Rise          equ $F663

; Music and explosions
Init_Music_chk      equ $F687
Init_Music          equ $F68D
Init_Music_a        equ $F690
Init_Music_x        equ $F692
Stop_Music          equ $F742
Explosion_Snd       equ $F92E
Set_Amplitude       equ $F9CA

; Choosing a game
Select_Game         equ $F7A9
Display_Option      equ $F835

; Scores
Clear_Score         equ $F84F
Add_Score_a         equ $F85E
Add_Score_d         equ $F87C
Add_Score_s         equ $F880
Strip_Zeros         equ $F8B7
Compare_Score       equ $F8C7
New_High_Score      equ $F8D8
Copy_Score          equ $F8DE

; Collisions
Obj_Will_Hit_u      equ $F8E5
Obj_Will_Hit        equ $F8F3
Obj_Hit             equ $F8FF

; Helpers in the built-in game's half of the ROM
Built_In_Game       equ $E000
Displace_8          equ $E7B5
Displace_16         equ $E7D2
Init_Stars          equ $E8E3
Random_Position     equ $E98A
Random_Cone         equ $EA3E
Dot_y               equ $EA5D
Dot_iy              equ $EA6D
Draw_VLp_y          equ $EA7F
Draw_VLp_iy         equ $EA8D
Print_Str_Saved     equ $EA9D
Print_Str_y         equ $EAA8
Print_Score         equ $EAB4
Print_Scores        equ $EACF
Wait_Game_Frame     equ $EAF0
Run_Timers          equ $EB0D
Start_Sweep         equ $ED07
Sweep_Tones         equ $ED0A

; Tables
Sweep_Sound         equ $ED5A
Score_Table         equ $ED9F
Star_Table          equ $EDE0
Game_Over_Text      equ $EE2F
Spark_Shape         equ $EEAD
Left_Wing_Shape     equ $EF26
Right_Wing_Shape    equ $EF5D
Hull_Shape          equ $EF94
Pattern_Table       equ $F0FD
Bit_Table           equ $F9DC
Char_Table          equ $F9F4
Sine_Table          equ $FC6D
Note_Table          equ $FC8D

; Tunes
music0              equ $ED77
music1              equ $FD0D
music2              equ $FD1D
music3              equ $FD81
music4              equ $FDD3
music5              equ $FE38
music6              equ $FE76
music7              equ $FEC6
music8              equ $FEF8
music9              equ $FF26
musica              equ $FF44
musicb              equ $FF62
musicc              equ $FF7A
musicd              equ $FF8F
No_Music            equ $FEE6

; Envelopes and vibrato for tunes
Fade_Ring           equ $ED8F
Fade_Swell          equ $FD69
Fade_Pluck          equ $FDC3
Fade_Piano          equ $FE28
Fade_Horn           equ $FE66
Fade_Short          equ $FEB2
Fade_Organ          equ $FEE8
Fade_Half           equ $FF16
Vibrato_Wide        equ $FD79
Vibrato_None        equ $FEB6
