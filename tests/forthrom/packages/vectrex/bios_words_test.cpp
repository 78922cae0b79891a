// Every BIOS word, both interpreted and compiled in line.
#include <doctest/doctest.h>

#include <set>

#include "emu/files/io/text.hpp"
#include "tests/forthrom/packages/vectrex/studio.hpp"

namespace forthrex::test {
namespace {

constexpr const char* kData = R"(
: bytes begin parse-name dup while evaluate c, repeat 2drop ;
create yx      bytes 30 20
create yx16    bytes 30 0 20 0
create vl      bytes 0 20 30 0
create vlc     bytes 1 0 20 30 0
create vlcs    bytes 1 254 0 20 30 0
create vlp     bytes 255 0 20 255 30 0 1
create vlps    bytes 254 255 0 20 255 30 0 1
create modes   bytes 0 0 20 2 30 0 1
create dots    bytes 255 0 20 255 30 0 1
create grid    bytes $22 $02 $30
create hwyx    bytes -8 80
create yxtext  bytes 30 20
create hh      bytes 'H' 'H' 128 0
create hwlist  bytes -8 80 30 20 'H' 'H' 128 0
create yxlist  bytes 30 20 'H' 'H' 128 0
create option  bytes 30 20 0 0 'H' 'H' 128
create writes  bytes 0 77 1 3 255
create bang    bytes $3F 0 0 1
create periods 64 cells allot  periods 64 cells 1 fill
tune a4  5 notes" A4" end-tune
hwlist constant sized   yxlist constant placed
16 buffer: a   260 buffer: b   b 260 9 fill
: .bytes bounds do i c@ dup 127 > 256 and - . loop ;
: .score 6 type ;
: vl! 1 Vec_Misc_Count c! ;
: turned! Vec_Angle c! _Get_Rise_Run ;
: dot _Dot_here ;
: rest 3500 0 do loop ;  \ Segments are handed over at the end of a frame.
: register ( reg -- char ) \ From the sound chip itself.
  VIA_port_a c!  $19 VIA_port_b c!  1 VIA_port_b c!  0 VIA_DDR_a c!  9 VIA_port_b c!
  VIA_port_a c@  1 VIA_port_b c!  $ff VIA_DDR_a c! ;
: .period Vec_Music_Wk_1 @ Vec_Music_Wk_1 2 - @ or Vec_Music_Wk_1 4 - @ or . ;
_Wait_Recal _Intensity_5F  127 VIA_t1_cnt_lo c!  $F850 Vec_Text_HW !  255 Vec_Pattern c!
0 Vec_0Ref_Enable c!  _Clear_Sound  0 Vec_Btn_State c!
)";

struct Trial {
  const char* code;
  const char* printed;
  std::optional<Extent> drawn = std::nullopt;
};

constexpr Extent kCorner{0, 0, 20, 30}, kBigCorner{0, 0, 40, 60};
constexpr Extent kUpright{20, 0, 20, 30}, kBigUpright{40, 0, 40, 60};
constexpr Extent kCentre{0, 0, 0, 0}, kPoint{20, 30, 20, 30}, kFarPoint{40, 60, 40, 60};
constexpr Extent kText{26, 19, 45, 30}, kCentreText{6, -11, 25, 0};

// The first pad has its stick at 100, -100, and button 2 down.
const std::vector<Trial>& trials() {
  static const std::vector<Trial> all{
      {"0 VIA_aux_cntl c! _Init_VIA VIA_aux_cntl c@ .", "152 "},
      {"9 Vec_Angle c! _Init_OS_RAM Vec_Angle c@ . Vec_Joy_Mux_2_Y c@ .", "0 7 "},
      {"9 Vec_Angle c! 0 VIA_aux_cntl c! _Init_OS Vec_Angle c@ . VIA_aux_cntl c@ .", "0 152 "},
      {"frames _Wait_Recal frames swap - .", "1 "},
      {"$00F0 Vec_Rfrsh ! _Set_Refresh VIA_t2_hi c@ 200 > .", "-1 "},
      {"_DP_to_C8 20 30 _Dot_d _DP_to_D0", "", kPoint},

      {"_Read_Btns . _Read_Btns .", "2 0 "},
      {"_Read_Btns drop 255 _Read_Btns_Mask . 0 _Read_Btns_Mask .", "0 2 "},
      {"_Joy_Digital stick-x . stick-y .", "1 -1 "},
      {"_Joy_Analog Vec_Joy_1_X c@ 98 103 within . Vec_Joy_1_Y c@ 154 159 within .", "-1 -1 "},

      {"77 2 _Sound_Byte 2 register . Vec_Snd_Shadow 2 + c@ .", "77 77 "},
      {"77 2 a _Sound_Byte_x 2 register . a 2 + c@ .", "77 77 "},
      {"77 2 _Sound_Byte_raw 2 register . Vec_Snd_Shadow 2 + c@ 77 = .", "77 0 "},
      {"15 8 _Sound_Byte _Clear_Sound 8 register 2 < .", "-1 "},
      {"writes _Sound_Bytes 0 register . 1 register .", "77 3 "},
      {"writes a _Sound_Bytes_x 0 register . a 2 .bytes", "77 77 3 "},
      {"12 Vec_Music_Wk_A c! _Do_Sound 10 register .", "12 "},
      {"12 Vec_Music_Wk_A c! a _Do_Sound_x a 10 + c@ .", "12 "},

      {"9 Vec_Music_Wk_1 c! _Init_Music_Buf Vec_Music_Wk_1 c@ . Vec_Music_Wk_7 c@ .", "0 63 "},
      {"1 Vec_Music_Flag c! a4 _Init_Music_chk .period", "213 "},
      {"a4 _Init_Music .period Vec_Music_Flag c@ .", "213 128 "},
      {"a4 periods _Init_Music_a .period", "257 "},
      {"periods Vec_Freq_Table ! a4 _Init_Music_x .period", "257 "},
      {"periods Vec_Freq_Table ! a4 _Init_Music_dft .period", "257 "},
      {"a4 _Init_Music _Stop_Music .period Vec_Music_Flag c@ .", "0 0 "},
      {"128 Vec_Expl_Flag c! bang _Explosion_Snd Vec_Expl_Timer c@ .", "127 "},
      {"4 Vec_Expl_Chans c! 11 _Set_Amplitude Vec_Music_Wk_A c@ .", "11 "},

      {"_Intensity_1F Vec_Brightness c@ .", "31 "},
      {"_Intensity_3F Vec_Brightness c@ .", "63 "},
      {"_Intensity_7F Vec_Brightness c@ . _Intensity_5F Vec_Brightness c@ .", "127 95 "},
      {"44 _Intensity_a Vec_Brightness c@ .", "44 "},
      {"9 yx _Dot_ix_b Vec_Dot_Dwell c@ .", "9 ", kPoint},
      {"yx _Dot_ix", "", kPoint},
      {"-20 -30 _Dot_d", "", Extent{-20, -30, -20, -30}},
      {"_Dot_here", "", kCentre},
      {"vl! vl _Dot_List", "", kUpright},
      {"dots _Dot_List_Reset", "", kUpright},

      {"50 50 _Moveto_d _Recalibrate dot", "", kCentre},
      {"yx16 _Moveto_x_7F dot", "", kPoint},
      {"9 VIA_t1_cnt_lo c! -20 30 _Moveto_d_7F dot", "", Extent{-20, 30, -20, 30}},
      {"yx _Moveto_ix_FF dot", "", kFarPoint},
      {"9 VIA_t1_cnt_lo c! yx _Moveto_ix_7F dot", "", kPoint},
      {"254 yx _Moveto_ix_b dot", "", kFarPoint},
      {"yx _Moveto_ix dot", "", kPoint},
      {"20 -30 _Moveto_d dot", "", Extent{20, -30, 20, -30}},
      {"50 50 _Moveto_d _Reset0Ref_D0 dot", "", kCentre},
      {"20 30 _Moveto_d _Check0Ref dot 1 Vec_0Ref_Enable c! _Check0Ref dot", "", kCorner},
      {"50 50 _Moveto_d _Reset0Ref dot", "", kCentre},
      {"40 VIA_port_a c! 2 VIA_port_b c! 1 VIA_port_b c! _Reset_Pen 20 30 _Dot_d", "", kPoint},
      {"50 50 _Moveto_d _Reset0Int 9 _Delay_b dot", "", kCentre},

      {"0 Vec_Text_HW ! sized _Print_Str_hwyx", "", kText},
      {"placed _Print_Str_yx", "", kText},
      {"20 30 hh _Print_Str_d", "", kText},
      {"0 Vec_Text_HW ! sized _Print_List_hw", "", kText},
      {"placed _Print_List", "", kText},
      {"placed 5 + _Print_List_chk placed _Print_List_chk", "", kText},
      {"8 'H' yx _Print_Ships_x", "", Extent{26, 19, 56, 30}},
      {"8 'H' -20 -30 _Print_Ships", "", Extent{-14, -41, 16, -30}},
      {"0 0 _Moveto_d hh _Print_Str", "", kCentreText},
      {"0 0 _Moveto_d hh Vec_Str_Ptr ! _Print_Str_Ptr", "", kCentreText},

      {"0 0 _Moveto_d vlc _Mov_Draw_VLc_a", "", kUpright},
      {"0 0 _Moveto_d vl! 254 vl _Mov_Draw_VL_b", "", kBigUpright},
      {"0 0 _Moveto_d vlcs _Mov_Draw_VLcs", "", kBigUpright},
      {"0 0 _Moveto_d 254 1 vl _Mov_Draw_VL_ab", "", kBigUpright},
      {"0 0 _Moveto_d 1 vl _Mov_Draw_VL_a", "", kUpright},
      {"0 0 _Moveto_d vl! vl _Mov_Draw_VL", "", kUpright},
      {"0 0 _Moveto_d vl! -20 10 vl _Mov_Draw_VL_d", "", Extent{-20, 10, -20, 40}},
      {"0 0 _Moveto_d vlc _Draw_VLc", "", kCorner},
      {"0 0 _Moveto_d vl! 254 vl _Draw_VL_b", "", kBigCorner},
      {"0 0 _Moveto_d vlcs _Draw_VLcs", "", kBigCorner},
      {"0 0 _Moveto_d 254 1 vl _Draw_VL_ab", "", kBigCorner},
      {"0 0 _Moveto_d 1 vl _Draw_VL_a", "", kCorner},
      {"0 0 _Moveto_d vl! vl _Draw_VL", "", kCorner},
      {"0 0 _Moveto_d -20 30 _Draw_Line_d", "", Extent{-20, 0, 0, 30}},
      {"0 0 _Moveto_d vlp _Draw_VLp_FF", "", kBigCorner},
      {"0 0 _Moveto_d 9 VIA_t1_cnt_lo c! vlp _Draw_VLp_7F", "", kCorner},
      {"0 0 _Moveto_d vlps _Draw_VLp_scale", "", kBigCorner},
      {"0 0 _Moveto_d 254 vlp _Draw_VLp_b", "", kBigCorner},
      {"0 0 _Moveto_d vlp _Draw_VLp", "", kCorner},
      {"0 0 _Moveto_d 2 vl _Draw_Pat_VL_aa", "", kCorner},
      {"0 0 _Moveto_d 1 vl _Draw_Pat_VL_a", "", kCorner},
      {"0 0 _Moveto_d vl! vl _Draw_Pat_VL", "", kCorner},
      {"0 0 _Moveto_d vl! -20 10 vl _Draw_Pat_VL_d", "", Extent{-20, 0, 0, 40}},
      {"0 0 _Moveto_d modes _Draw_VL_mode", "", kUpright},
      {"0 0 _Moveto_d $C880 c@ grid 0 _Draw_Grid_VL $C880 c@ = .", "-1 ", Extent{0, 0, 16, 24}},

      {"$0100 Vec_Random_Seed ! 0 Vec_Random_Seed 2 + c! _Random . _Random_3 .", "2 16 "},

      {"2 b _Clear_x_b b 4 .bytes", "0 0 0 9 "},
      {"b _Clear_x_256 b 255 + 2 .bytes", "0 9 "},
      {"257 b _Clear_x_d b 257 + 2 .bytes", "0 9 "},
      {"1 b _Clear_x_b_80 b 3 .bytes", "-128 -128 9 "},
      {"$0501 b _Clear_x_b_a b 3 .bytes", "5 5 9 "},
      {"$C880 @ _Clear_C8_RAM $C880 @ = . Vec_Text_HW @ .", "-1 0 "},
      {"1 vl b _Move_Mem_a_1 b 3 .bytes", "0 20 9 "},
      {"3 vl b _Move_Mem_a b 4 .bytes", "0 20 30 9 "},
      {"Vec_Counters 6 2 fill _Dec_3_Counters Vec_Counters 4 .bytes", "1 1 1 2 "},
      {"Vec_Counters 6 2 fill _Dec_6_Counters Vec_Counters 6 .bytes", "1 1 1 1 1 1 "},
      {"1 b _Dec_Counters b 3 .bytes", "8 8 9 "},

      {"5 _Bitmask_a .", "32 "},
      {"$FB03 _Abs_a_b .", "1283 "},
      {"-7 _Abs_b .", "7 "},
      {"0 20 _Rise_Run_Angle . -20 -20 _Rise_Run_Angle .", "16 40 "},
      {"8 _Get_Rise_Idx 8 rshift . 32 _Get_Rise_Idx 128 and .", "181 128 "},
      {"8 _Get_Run_Idx 8 rshift . 0 _Get_Run_Idx 8 rshift .", "181 0 "},
      {"8 Vec_Angle c! _Get_Rise_Run Vec_Run_Index c@ .", "181 "},
      {"8 Vec_Angle c! _Rise_Run_Idx Vec_Rise_Index c@ .", "181 "},
      {"16 50 _Rise_Run_X a ! a 2 .bytes", "50 0 "},
      {"16 50 _Rise_Run_Y a ! a 2 .bytes", "0 -50 "},
      {"32 Vec_Angle c! 50 _Rise_Run_Len a ! a 2 .bytes", "-50 0 "},
      {"1 16 vl b _Rot_VL_ab b 5 .bytes", "20 0 0 -30 9 "},
      {"16 Vec_Angle c! 1 vl b _Rot_VL_b b 5 .bytes", "20 0 0 -30 9 "},
      {"16 Vec_Angle c! vl! vl b _Rot_VL b 5 .bytes", "20 0 0 -30 9 "},
      {"16 vlp b _Rot_VL_Mode b 7 .bytes", "-1 20 0 -1 0 -30 1 "},
      {"16 Vec_Angle c! vlp b _Rot_VL_Pack b 7 .bytes", "-1 20 0 -1 0 -30 1 "},
      {"16 turned! 255 Vec_Misc_Count c! vlp b _Rot_VL_M_dft b 7 .bytes", "-1 20 0 -1 0 -30 1 "},
      {"16 turned! vl! vl b _Rot_VL_dft b 5 .bytes", "20 0 0 -30 9 "},
      {"48 turned! 50 _Xform_Run_a . _Xform_Run . _Xform_Rise .", "-50 -50 0 "},
      {"32 turned! -50 _Xform_Rise_a .", "50 "},

      {"8 option _Display_Option", "", Extent{6, -11, 90, 30}},
      {"a _Clear_Score a .score a 6 + c@ .", "     0128 "},
      {"a _Clear_Score 250 a _Add_Score_a $1999 a _Add_Score_d a .score", "  2249"},
      {"a _Clear_Score a 5 '0' fill 2 a _Strip_Zeros a .score", "00   0"},
      {"a _Clear_Score b _Clear_Score 5 a _Add_Score_a b a _Compare_Score . a b _Compare_Score .",
       "1 2 "},
      {"a _Clear_Score b _Clear_Score 5 a _Add_Score_a b a _New_High_Score b .score", "     5"},
      {"a _Clear_Score b a _Copy_Score b .score", "     0"},

      {"$0505 $1010 $1515 _Obj_Hit . $0505 $1010 $1616 _Obj_Hit .", "-1 0 "},
      {"$0202 $0808 $1010 $1A1A _Obj_Will_Hit . $0202 0 $1010 $1A1A _Obj_Will_Hit .", "-1 0 "},
      {"$0202 yx 0 $1E14 _Obj_Will_Hit_u . $0202 yx 0 $141E _Obj_Will_Hit_u .", "-1 0 "},

      {"16 10 _Displace_8 . . 0 10 _Displace_16 . .", "0 -80 160 0 "},
      {"_Random_Position 96 + 255 and 193 < . _Random_Cone 15 and 4 13 within .", "-1 -1 "},
      {"$1E14 _Dot_y", "", kPoint},
      {"yx16 _Dot_iy", "", kPoint},
      {"$1E14 254 vlp _Draw_VLp_y", "", Extent{20, 30, 60, 90}},
      {"yx16 254 vlp _Draw_VLp_iy", "", Extent{20, 30, 60, 90}},
      {"$1E14 hh _Print_Str_y", "", kText},
  };
  return all;
}

Studio prepared() {
  Studio studio;
  REQUIRE(studio.run(kData) == "");
  studio.machine.set_controls({.pads = {Pad{100, -100, 2}, {}}, .pen = {}});
  studio.machine.set_segments_enabled(true);
  return studio;
}

void check_trial(Studio studio, const std::string& text, const Trial& trial) {
  CAPTURE(text);
  CHECK(studio.run("111 222 " + text + " .( |) . . depth .") ==
        std::string(trial.printed) + "|222 111 0 ");
  CHECK(studio.machine.registers().dp == 0xD0);
  studio.run("rest");
  std::vector<vector_display::Segment> segments;
  studio.machine.take_segments(segments);
  const std::optional<Extent> drawn = extent_of(segments);
  CHECK_MESSAGE((drawn && trial.drawn ? drawn->near(*trial.drawn, 3) : !drawn && !trial.drawn),
                describe(drawn));
}

TEST_CASE("each BIOS word has its effect, and leaves the stack as it says") {
  const Studio studio = prepared();
  for (const Trial& trial : trials()) {
    check_trial(studio, trial.code, trial);
    check_trial(studio, std::string(": try ") + trial.code + " ; try", trial);
  }
}

TEST_CASE("they compile in the threaded models too") {
  Studio studio = prepared();
  REQUIRE(studio.run("needs threading direct-threaded") == "");
  for (const Trial& trial : trials()) {
    check_trial(studio, std::string(": try ") + trial.code + " ; try", trial);
  }
}

TEST_CASE("the delays grow by five cycles a count") {
  const Studio studio = prepared();
  const auto cycles = [&studio](const std::string& code) {
    Studio timed = studio;
    return std::stoi(
        timed.run(": try -1 VIA_t2_lo ! " + code + " VIA_t2_lo c@ ; try negate . depth 0<> throw"));
  };
  CHECK(cycles("20 _Delay_b") - cycles("10 _Delay_b") == 50);
  CHECK(cycles("_Delay_3") - cycles("_Delay_2") == 5);
  CHECK(cycles("_Delay_2") - cycles("_Delay_1") == 5);
  CHECK(cycles("_Delay_1") > cycles("_Delay_0"));
  CHECK(cycles("_Delay_0") > cycles("_Delay_RTS"));
}

TEST_CASE("_Select_Game takes the buttons' choices") {
  Studio studio;
  studio.session.queue_text("test", "7 5 2 _Select_Game Vec_Num_Game c@ . Vec_Num_Players c@ . .");
  for (const std::uint8_t buttons : std::initializer_list<std::uint8_t>{2, 2, 1, 8}) {
    studio.wait(20);
    studio.machine.set_controls({.pads = {Pad{.buttons = buttons}, {}}, .pen = {}});
    studio.wait(3);
    studio.machine.set_controls({});
  }
  CHECK(studio.run("") == "3 2 7 ");
}

TEST_CASE("_Cold_Start and _Warm_Start boot the Forth again") {
  for (const std::string word : {"_Cold_Start", "_Warm_Start"}) {
    Studio studio;
    studio.run(": mine ; " + word);
    CHECK(studio.run("[defined] mine . 1 2 + .") == "0 3 ");
  }
}

TEST_CASE("no BIOS word is left out of this file") {
  const std::string tested =
      host::read_text(FORTHREX_SOURCE_DIR "/tests/forthrom/packages/vectrex/bios_words_test.cpp");
  const std::string words =
      host::read_text(FORTHREX_SOURCE_DIR "/forthrom/packages/vectrex/bios.fs");
  std::set<std::string> names;
  for (const std::string& line : host::split_lines(words)) {
    const std::size_t start = line.find(" _");
    if (start == std::string::npos || line.starts_with("\\")) continue;
    names.insert(line.substr(start + 1, line.find(' ', start + 1) - start - 1));
  }
  CHECK(names.size() > 130);
  for (const std::string& name : names) {
    CHECK_MESSAGE((tested.find(name + " ") != std::string::npos ||
                   tested.find(name + "\"") != std::string::npos),
                  name);
  }
}

}  // namespace
}  // namespace forthrex::test
