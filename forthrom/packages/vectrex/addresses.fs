\ The VIA's registers, and the variables and data of the BIOS. A variable is a byte unless it says.

public
$D000 constant VIA_port_b ( -- addr ) \ The mux, sound control, comparator and /RAMP.
$D001 constant VIA_port_a ( -- addr ) \ The DAC, and the sound chip's data.
$D002 constant VIA_DDR_b ( -- addr ) \ The directions of port B.
$D003 constant VIA_DDR_a ( -- addr ) \ The directions of port A.
$D004 constant VIA_t1_cnt_lo ( -- addr ) \ The scale: the cycles that a vector lasts.
$D005 constant VIA_t1_cnt_hi ( -- addr ) \ A write starts a vector.
$D006 constant VIA_t1_lch_lo ( -- addr ) \ Timer 1's latch, low byte.
$D007 constant VIA_t1_lch_hi ( -- addr ) \ Timer 1's latch, high byte.
$D008 constant VIA_t2_lo ( -- addr ) \ The frame timer, low byte.
$D009 constant VIA_t2_hi ( -- addr ) \ The frame timer, high byte.
$D00A constant VIA_shift_reg ( -- addr ) \ Its bits light the beam.
$D00B constant VIA_aux_cntl ( -- addr ) \ The modes of the timers and shift register.
$D00C constant VIA_cntl ( -- addr ) \ The handshake lines: /ZERO and /BLANK.
$D00D constant VIA_int_flags ( -- addr ) \ The interrupt flags.
$D00E constant VIA_int_enable ( -- addr ) \ The interrupts that are enabled.
$D00F constant VIA_port_a_nohs ( -- addr ) \ Port A, without a handshake.

$C800 constant Vec_Snd_Shadow ( -- addr ) \ 15 bytes: what the sound chip holds.
$C80F constant Vec_Btn_State ( -- addr ) \ A bit for each button that is down.
$C810 constant Vec_Prev_Btns ( -- addr ) \ Vec_Btn_State at the reading before.
$C811 constant Vec_Buttons ( -- addr ) \ A bit for each button newly pressed.
$C812 constant Vec_Button_1_1 ( -- addr ) \ Set if pad 1's button 1 is newly pressed.
$C813 constant Vec_Button_1_2 ( -- addr ) \ Set if pad 1's button 2 is newly pressed.
$C814 constant Vec_Button_1_3 ( -- addr ) \ Set if pad 1's button 3 is newly pressed.
$C815 constant Vec_Button_1_4 ( -- addr ) \ Set if pad 1's button 4 is newly pressed.
$C816 constant Vec_Button_2_1 ( -- addr ) \ Set if pad 2's button 1 is newly pressed.
$C817 constant Vec_Button_2_2 ( -- addr ) \ Set if pad 2's button 2 is newly pressed.
$C818 constant Vec_Button_2_3 ( -- addr ) \ Set if pad 2's button 3 is newly pressed.
$C819 constant Vec_Button_2_4 ( -- addr ) \ Set if pad 2's button 4 is newly pressed.
$C81A constant Vec_Joy_Resltn ( -- addr ) \ The bit at which _Joy_Analog stops.
$C81B constant Vec_Joy_1_X ( -- addr ) \ Stick 1's x, signed.
$C81C constant Vec_Joy_1_Y ( -- addr ) \ Stick 1's y, signed.
$C81D constant Vec_Joy_2_X ( -- addr ) \ Stick 2's x, signed.
$C81E constant Vec_Joy_2_Y ( -- addr ) \ Stick 2's y, signed.
$C81F constant Vec_Joy_Mux ( -- addr ) \ 4 bytes: the axes that are read.
$C81F constant Vec_Joy_Mux_1_X ( -- addr ) \ 1 to read stick 1's x, or 0.
$C820 constant Vec_Joy_Mux_1_Y ( -- addr ) \ 3 to read stick 1's y, or 0.
$C821 constant Vec_Joy_Mux_2_X ( -- addr ) \ 5 to read stick 2's x, or 0.
$C822 constant Vec_Joy_Mux_2_Y ( -- addr ) \ 7 to read stick 2's y, or 0.
$C823 constant Vec_Misc_Count ( -- addr ) \ The vectors in a list, less one.
$C824 constant Vec_0Ref_Enable ( -- addr ) \ Set to centre the beam after each list.
$C825 constant Vec_Loop_Count ( -- addr ) \ A cell that counts frames.
$C827 constant Vec_Brightness ( -- addr ) \ The beam's brightness.
$C828 constant Vec_Dot_Dwell ( -- addr ) \ How long a dot is lit.
$C829 constant Vec_Pattern ( -- addr ) \ The bits of a dashed line.
$C82A constant Vec_Text_HW ( -- addr ) \ The height and width of text, as a cell.
$C82A constant Vec_Text_Height ( -- addr ) \ The height of text, negative.
$C82B constant Vec_Text_Width ( -- addr ) \ The width of text.
$C82C constant Vec_Str_Ptr ( -- addr ) \ A cell: the text being printed.
$C82E constant Vec_Counters ( -- addr ) \ 6 bytes that count down.
$C82E constant Vec_Counter_1 ( -- addr ) \ Counter 1 of Vec_Counters.
$C82F constant Vec_Counter_2 ( -- addr ) \ Counter 2 of Vec_Counters.
$C830 constant Vec_Counter_3 ( -- addr ) \ Counter 3 of Vec_Counters.
$C831 constant Vec_Counter_4 ( -- addr ) \ Counter 4 of Vec_Counters.
$C832 constant Vec_Counter_5 ( -- addr ) \ Counter 5 of Vec_Counters.
$C833 constant Vec_Counter_6 ( -- addr ) \ Counter 6 of Vec_Counters.
$C834 constant Vec_RiseRun_Tmp ( -- addr ) \ 2 bytes of the rotations' scratch.
$C836 constant Vec_Angle ( -- addr ) \ The angle of a rotation.
$C837 constant Vec_Run_Index ( -- addr ) \ The stored sine: size and flags.
$C839 constant Vec_Rise_Index ( -- addr ) \ The stored cosine: size and flags.
$C83B constant Vec_RiseRun_Len ( -- addr ) \ The length being rotated.
$C83D constant Vec_Rfrsh ( -- addr ) \ The cycles in a frame, low byte first.
$C83D constant Vec_Rfrsh_lo ( -- addr ) \ Vec_Rfrsh's low byte.
$C83E constant Vec_Rfrsh_hi ( -- addr ) \ Vec_Rfrsh's high byte.
$C83F constant Vec_Music_Work ( -- addr ) \ The work buffer: sound registers 13 to 0.
$C842 constant Vec_Music_Wk_A ( -- addr ) \ Sound register 10 in the work buffer.
$C845 constant Vec_Music_Wk_7 ( -- addr ) \ Sound register 7 in the work buffer.
$C846 constant Vec_Music_Wk_6 ( -- addr ) \ Sound register 6 in the work buffer.
$C847 constant Vec_Music_Wk_5 ( -- addr ) \ Sound register 5 in the work buffer.
$C84B constant Vec_Music_Wk_1 ( -- addr ) \ Sound register 1 in the work buffer.
$C84D constant Vec_Freq_Table ( -- addr ) \ A cell: the table of notes.
$C84F constant Vec_Max_Players ( -- addr ) \ The most players in _Select_Game.
$C850 constant Vec_Max_Games ( -- addr ) \ The most games in _Select_Game.
$C84F constant Vec_ADSR_Table ( -- addr ) \ A cell: the tune's envelope.
$C851 constant Vec_Twang_Table ( -- addr ) \ A cell: the tune's vibrato.
$C853 constant Vec_Music_Ptr ( -- addr ) \ A cell: the tune's next note.
$C853 constant Vec_Expl_ChanA ( -- addr ) \ The explosion's noise channels.
$C854 constant Vec_Expl_Chans ( -- addr ) \ All the explosion's channels.
$C855 constant Vec_Music_Chan ( -- addr ) \ The channel of the last note.
$C856 constant Vec_Music_Flag ( -- addr ) \ 0 silent, 1 start, $80 playing.
$C857 constant Vec_Duration ( -- addr ) \ The frames left of this note.
$C858 constant Vec_Music_Twang ( -- addr ) \ 6 bytes: the channels' vibratos.
$C858 constant Vec_Expl_1 ( -- addr ) \ The explosion's channels.
$C859 constant Vec_Expl_2 ( -- addr ) \ The explosion's noise sweep.
$C85A constant Vec_Expl_3 ( -- addr ) \ The explosion's volume sweep.
$C85B constant Vec_Expl_4 ( -- addr ) \ The explosion's speed.
$C85C constant Vec_Expl_Chan ( -- addr ) \ The channel that last changed pitch.
$C85D constant Vec_Expl_ChanB ( -- addr ) \ The explosion's tone channels.
$C85E constant Vec_ADSR_Timers ( -- addr ) \ 3 bytes: the channels' envelope steps.
$C861 constant Vec_Music_Freq ( -- addr ) \ 3 cells: the channels' periods.
$C867 constant Vec_Expl_Flag ( -- addr ) \ Bit 7 starts an explosion.
$C877 constant Vec_Expl_Timer ( -- addr ) \ What is left of the explosion.
$C879 constant Vec_Num_Players ( -- addr ) \ The players chosen in _Select_Game.
$C87A constant Vec_Num_Game ( -- addr ) \ The game chosen in _Select_Game.
$C87B constant Vec_Seed_Ptr ( -- addr ) \ A cell: where _Random's seed is.
$C87D constant Vec_Random_Seed ( -- addr ) \ 3 bytes: _Random's seed.

$CBEA constant Vec_Default_Stk ( -- addr ) \ The top of the BIOS's stack.
$CBEB constant Vec_High_Score ( -- addr ) \ A score that outlasts a reset.
$CBF2 constant Vec_SWI2_Vector ( -- addr ) \ 3 bytes: the jump for SWI2.
$CBF2 constant Vec_SWI3_Vector ( -- addr ) \ 3 bytes: the jump for SWI3.
$CBF5 constant Vec_FIRQ_Vector ( -- addr ) \ 3 bytes: the jump for FIRQ.
$CBF8 constant Vec_IRQ_Vector ( -- addr ) \ 3 bytes: the jump for IRQ.
$CBFB constant Vec_SWI_Vector ( -- addr ) \ 3 bytes: the jump for SWI.
$CBFB constant Vec_NMI_Vector ( -- addr ) \ 3 bytes: the jump for NMI.
$CBFE constant Vec_Cold_Flag ( -- addr ) \ A cell: $7321 once the console has started.

$FD0D constant music1 ( -- tune ) \ Tune 1 of the BIOS.
$FD1D constant music2 ( -- tune ) \ Tune 2 of the BIOS.
$FD81 constant music3 ( -- tune ) \ Tune 3 of the BIOS.
$FDD3 constant music4 ( -- tune ) \ Tune 4 of the BIOS.
$FE38 constant music5 ( -- tune ) \ Tune 5 of the BIOS.
$FE76 constant music6 ( -- tune ) \ Tune 6 of the BIOS.
$FEC6 constant music7 ( -- tune ) \ Tune 7 of the BIOS.
$FEF8 constant music8 ( -- tune ) \ Tune 8 of the BIOS.
$FF26 constant music9 ( -- tune ) \ Tune 9 of the BIOS.
$FF44 constant musica ( -- tune ) \ Tune 10 of the BIOS.
$FF62 constant musicb ( -- tune ) \ Tune 11 of the BIOS.
$FF7A constant musicc ( -- tune ) \ Tune 12 of the BIOS.
$FF8F constant musicd ( -- tune ) \ Tune 13 of the BIOS.
