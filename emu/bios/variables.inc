; The VIA's registers, and the RAM that belongs to the BIOS: $C800-$C87F and $CBEA up.

VIA_port_b          equ $D000       ; Mux, sound chip control, comparator and /RAMP
VIA_port_a          equ $D001       ; The DAC, and the sound chip's data bus
VIA_DDR_b           equ $D002
VIA_DDR_a           equ $D003
VIA_t1_cnt_lo       equ $D004       ; The scale: how many cycles a vector lasts
VIA_t1_cnt_hi       equ $D005       ; A write starts the ramp
VIA_t1_lch_lo       equ $D006
VIA_t1_lch_hi       equ $D007
VIA_t2_lo           equ $D008       ; The frame timer
VIA_t2_hi           equ $D009
VIA_shift_reg       equ $D00A       ; Its bits light the beam
VIA_aux_cntl        equ $D00B
VIA_cntl            equ $D00C       ; /ZERO
VIA_int_flags       equ $D00D
VIA_int_enable      equ $D00E
VIA_port_a_nohs     equ $D00F

Vec_Snd_Shadow      equ $C800       ; 15 bytes: what the sound chip holds
Vec_Btn_State       equ $C80F       ; A bit for each button that is down
Vec_Prev_Btns       equ $C810
Vec_Buttons         equ $C811       ; A bit for each button newly pressed
Vec_Button_1_1      equ $C812
Vec_Button_1_2      equ $C813
Vec_Button_1_3      equ $C814
Vec_Button_1_4      equ $C815
Vec_Button_2_1      equ $C816
Vec_Button_2_2      equ $C817
Vec_Button_2_3      equ $C818
Vec_Button_2_4      equ $C819
Vec_Joy_Resltn      equ $C81A       ; The bit at which Joy_Analog stops
Vec_Joy_1_X         equ $C81B
Vec_Joy_1_Y         equ $C81C
Vec_Joy_2_X         equ $C81D
Vec_Joy_2_Y         equ $C81E
Vec_Joy_Mux         equ $C81F       ; 1, 3, 5 and 7, or 0 to skip that axis
Vec_Joy_Mux_1_X     equ $C81F
Vec_Joy_Mux_1_Y     equ $C820
Vec_Joy_Mux_2_X     equ $C821
Vec_Joy_Mux_2_Y     equ $C822
Vec_Misc_Count      equ $C823       ; Vectors in a list, less one. Zero between calls
Vec_0Ref_Enable     equ $C824       ; Non-zero to return to the centre after each list
Vec_Loop_Count      equ $C825       ; Frames, 16 bits
Vec_Brightness      equ $C827
Vec_Dot_Dwell       equ $C828
Vec_Pattern         equ $C829
Vec_Text_HW         equ $C82A
Vec_Text_Height     equ $C82A
Vec_Text_Width      equ $C82B
Vec_Str_Ptr         equ $C82C
Vec_Counters        equ $C82E       ; 6 bytes
Vec_Counter_1       equ $C82E
Vec_Counter_2       equ $C82F
Vec_Counter_3       equ $C830
Vec_Counter_4       equ $C831
Vec_Counter_5       equ $C832
Vec_Counter_6       equ $C833
Vec_RiseRun_Tmp     equ $C834       ; 2 bytes
Vec_Angle           equ $C836       ; 64 to a turn
Vec_Run_Index       equ $C837       ; The sine: size and flags
Vec_Rise_Index      equ $C839       ; The cosine: size and flags
Vec_RiseRun_Len     equ $C83B
Vec_RiseRun_Sign    equ $C83C
Vec_Rfrsh           equ $C83D       ; Cycles in a frame, low byte first
Vec_Rfrsh_lo        equ $C83D
Vec_Rfrsh_hi        equ $C83E
Vec_Music_Work      equ $C83F       ; 14 bytes for sound registers 13 down to 0
Vec_Freq_Table      equ $C84D
Vec_Max_Players     equ $C84F
Vec_Max_Games       equ $C850
Vec_ADSR_Table      equ $C84F
Vec_Twang_Table     equ $C851
Vec_Music_Ptr       equ $C853
Vec_Expl_ChanA      equ $C853       ; Noise channels, in bits 3-5
Vec_Expl_Chans      equ $C854       ; All channels in use, in bits 0-2
Vec_Music_Chan      equ $C855
Vec_Music_Flag      equ $C856       ; 0 silent, 1 start, $80 playing
Vec_Duration        equ $C857
Vec_Music_Twang     equ $C858       ; For each channel, a vibrato step and its value
Vec_Expl_1          equ $C858       ; Channels
Vec_Expl_2          equ $C859       ; Noise sweep
Vec_Expl_3          equ $C85A       ; Volume sweep
Vec_Expl_4          equ $C85B       ; Speed
Vec_Expl_Chan       equ $C85C
Vec_Expl_ChanB      equ $C85D       ; Tone channels, in bits 0-2
Vec_ADSR_Timers     equ $C85E       ; 3 bytes
Vec_Option_Text     equ $C85E       ; 7 bytes
Vec_Music_Freq      equ $C861       ; 3 words
Vec_Expl_Flag       equ $C867       ; Bit 7 starts an explosion
Vec_Expl_Timer      equ $C877
Vec_Num_Players     equ $C879
Vec_Num_Game        equ $C87A
Vec_Seed_Ptr        equ $C87B
Vec_Random_Seed     equ $C87D       ; 3 bytes

Vec_Default_Stk     equ $CBEA
Vec_High_Score      equ $CBEB       ; 7 bytes
Vec_SWI2_Vector     equ $CBF2       ; 3 bytes each, for a jump
Vec_SWI3_Vector     equ $CBF2
Vec_FIRQ_Vector     equ $CBF5
Vec_IRQ_Vector      equ $CBF8
Vec_SWI_Vector      equ $CBFB
Vec_NMI_Vector      equ $CBFB
Vec_Cold_Flag       equ $CBFE       ; $7321 once the console has started
