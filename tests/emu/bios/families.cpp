#include "tests/emu/bios/families.hpp"

#include <algorithm>

#include "emu/bios/bios.hpp"

namespace forthrex::test {
namespace {

using bios::address_of;

std::uint8_t below(Random& random, unsigned bound) {
  return static_cast<std::uint8_t>(random.below(bound));
}

// Any byte, but often one at which arithmetic goes wrong.
std::uint8_t edgy_byte(Random& random) {
  constexpr std::uint8_t kEdges[] = {0, 1, 0x40, 0x41, 0x64, 0x65, 0x7F, 0x80, 0x81, 0xFF};
  return random.one_in(3) ? kEdges[random.below(std::size(kEdges))] : random.byte();
}

std::uint16_t edgy_word(Random& random) {
  const int high = edgy_byte(random);
  return static_cast<std::uint16_t>(high << 8 | edgy_byte(random));
}

unsigned put_string(Call& call, Random& random, unsigned address) {
  for (unsigned left = random.below(7); left > 0; --left)
    call[address++] = 0x20 + below(random, 80);
  call[address] = 0x80;
  return address + 1;
}

void put_score(Call& call, Random& random, unsigned address) {
  call.put(address, "     0");
  for (unsigned i = random.below(6); i < 6; ++i) {
    call[address + i] = random.one_in(2) ? "09"[random.below(2)] : '0' + below(random, 10);
  }
}

void in_ram_page(Call& call, Random& /*random*/) { call.registers.dp = 0xC8; }
void in_any_page(Call& call, Random& random) { call.registers.dp = random.byte(); }
void wait_for_frame(Call& call, Random& /*random*/) { call.registers.a = 0x20; }

void sticks(Call& call, Random& random) {
  for (unsigned i = 0; i < 4; ++i) {
    call[address_of("Vec_Joy_Mux") + i] =
        random.one_in(4) ? 0 : static_cast<std::uint8_t>(2 * i + 1);
  }
  call["Vec_Joy_Resltn"] = static_cast<std::uint8_t>(0x40 >> random.below(8));
  call["Vec_Misc_Count"] = random.one_in(8) ? 3 : 0;
}

void sound_registers(Call& call, Random& random) {
  call.registers.a = below(random, 14);
  call.registers.x = kBuffer;
  const unsigned pairs = random.below(5);
  for (unsigned i = 0; i <= pairs; ++i) call[kData + 2 * i] = i < pairs ? below(random, 14) : 0xFF;
  for (unsigned i = 0; i < 14; ++i) {
    if (random.one_in(2))
      call[kRam + i] = call[kBuffer + i] = call[address_of("Vec_Music_Work") + 13 - i];
  }
}

void counted_list(Call& call, Random& random) {
  call.registers.a = 1 + below(random, 4);
  call[kData] = below(random, 4);
}

void marked_list(Call& call, Random& random, unsigned address) {
  for (unsigned left = random.below(5); left > 0; --left, address += 3) {
    call[address] = random.one_in(2) ? 0 : random.byte() | 0x80;
  }
  call[address] = 1 + below(random, 3);
  call[address + 3] = 1;
}
void patterns(Call& call, Random& random) { marked_list(call, random, kData); }
void scaled_patterns(Call& call, Random& random) { marked_list(call, random, kData + 1); }

void modes(Call& call, Random& random) {
  patterns(call, random);
  call["Vec_Misc_Count"] = 0;
}

void grid(Call& call, Random& random) {
  call["Vec_Misc_Count"] = 0;
  const std::uint8_t count = 2 + below(random, 4);
  call[kData] = count | (random.one_in(2) ? 0x80 : 0);
  call[kData + count + 1] = 0x21 + below(random, 4);
}

template <unsigned kHead>
void strings(Call& call, Random& random) {
  unsigned address = kData;
  for (unsigned left = 1 + random.below(2); left > 0; --left) {
    call[address] |= 1;
    address = put_string(call, random, address + kHead);
  }
  call[address] = 0;
  call.put_word(address_of("Vec_Str_Ptr"), kData);
}

void ships(Call& call, Random& random) {
  call.registers.a = 0x20 + below(random, 80);
  if (random.one_in(2)) call.registers.b = below(random, 12);
}

void block(Call& call, Random& random) {
  call.registers.x = kBuffer;
  call.registers.a = below(random, 2);
  call.registers.b &= 0x7F;
}
void short_count(Call& call, Random& random) {
  call.registers.x = kBuffer;
  call.registers.a = below(random, 20);
  call.registers.b = below(random, 20);
}

void rotation(Call& call, Random& random) {
  patterns(call, random);
  call.registers.b = below(random, 5);
  call.registers.u = random.one_in(4) ? kData : kBuffer;
  call.registers.dp = random.byte();
}
void rotation_under_way(Call& call, Random& random) {
  rotation(call, random);
  call.stacked = {call.registers.dp};
  call.registers.dp = 0xC8;
}

void tune(Call& call, Random& random) {
  call.registers.dp = 0xC8;
  call.registers.x = address_of("Note_Table");
  call.put_word(address_of("Vec_Freq_Table"), call.registers.x);
  for (const unsigned header : {unsigned{kData}, unsigned{address_of("Vec_ADSR_Table")}}) {
    call.put_word(header, kBuffer);
    call.put_word(header + 2, kBuffer + 16);
  }
  call.put_word(address_of("Vec_Music_Ptr"), kData + 4);
  call[kData + 4 + random.below(3)] &= 0x7F;
  call["Vec_Music_Flag"] = std::array<std::uint8_t, 4>{0, 1, 0x80, 0x80}[random.below(4)];
  call["Vec_Music_Chan"] = below(random, 3);
  call["Vec_Duration"] = 1 + below(random, 3);
  for (unsigned i = 0; i < 3; ++i) {
    call[address_of("Vec_ADSR_Timers") + i] = below(random, 32);
    if (!random.one_in(8)) call[address_of("Vec_Music_Twang") + 2 * i] = below(random, 8 + i);
  }
}

void explosion(Call& call, Random& random) {
  call.registers.dp = 0xC8;
  call["Vec_Expl_Flag"] = random.one_in(3) ? 0x80 : 0;
  call["Vec_Expl_Timer"] = random.one_in(4) ? 0 : below(random, 128);
  call["Vec_Expl_4"] = 1 + below(random, 16);
  call["Vec_Expl_ChanA"] &= 0x38;
  call["Vec_Expl_ChanB"] &= 7;
  call["Vec_Expl_Chans"] &= 7;
  call["Vec_Expl_Chan"] = below(random, 3);
}

void choices(Call& call, Random& random) {
  call.registers.a = below(random, 3);
  call.registers.b = below(random, 5);
  call["Vec_Misc_Count"] = 0;
  call.put_word(address_of("Vec_Rfrsh"), 0x0010);
  call.controls.pads[1].buttons = 0;
  for (unsigned left = random.below(5); left > 0; --left) {
    call.presses.insert(call.presses.end(), random.below(16),
                        random.one_in(2) ? 0 : below(random, 16));
  }
  call.presses.insert(call.presses.end(),
                      {0, 0, static_cast<std::uint8_t>(random.one_in(30) ? 0 : 8)});
}

void option(Call& call, Random& random) {
  call["Vec_Misc_Count"] = 0;
  put_string(call, random, kData + 4);
}

void scores(Call& call, Random& random) {
  put_score(call, random, kData);
  put_score(call, random, kBuffer);
  if (random.one_in(4)) std::copy_n(&call[kData], 5, &call[kBuffer]);
  call.registers.u = kBuffer;
  call["Vec_Misc_Count"] = random.one_in(8) ? 1 : 0;
}
void stacked_score(Call& call, Random& random) {
  scores(call, random);
  call.stacked = {random.byte(), random.byte()};
}
void leading_zeros(Call& call, Random& random) {
  scores(call, random);
  std::fill_n(&call[kData], random.below(7), '0');
  call.registers.b = below(random, 6);
}

void boxes(Call& call, Random& random) {
  call.registers.y = edgy_word(random);
  call.registers.x = random.one_in(2) ? edgy_word(random) : call.registers.y ^ (random.byte() & 15);
}

void game_frame(Call& call, Random& random) {
  put_score(call, random, 0xC8A8);
  put_score(call, random, 0xC8AF);
  call[0xC89B] &= 2;
  call["Vec_Num_Players"] &= 1;
  call["Vec_Misc_Count"] = 0;
  call.put(0xC881, {random.one_in(2) ? 1 : 0, 3});
  for (unsigned timer = 0xC89C; timer < 0xC8A8; timer += 3) {
    call[timer] = below(random, 3);
    call.put_word(timer + 1, kCallback);
  }
}
void game_timers(Call& call, Random& random) {
  game_frame(call, random);
  call.stacked = {random.byte()};
}

}  // namespace

const std::vector<Family>& families() {
  using enum Timing;
  static const std::vector<Family> kFamilies = {
      {{"Init_VIA", "Init_OS_RAM", "Init_OS"}, kQuick, in_any_page},
      {{"Wait_Recal", "DP_to_D0", "DP_to_C8", "Reset0Ref_D0"}, kExact, in_any_page},
      {{"Wait_Frame"}, kExact, wait_for_frame},
      {{"Read_Btns_Mask", "Read_Btns"}, kExact},
      {{"Joy_Analog", "Joy_Digital"}, kExact, sticks},
      {{"Sound_Byte", "Sound_Byte_x", "Sound_Byte_raw", "Sound_Bytes", "Sound_Bytes_x"},
       kExact,
       sound_registers},
      {{"Clear_Sound", "Do_Sound", "Do_Sound_x"}, kClose, sound_registers},
      {{"Intensity_1F", "Intensity_3F", "Intensity_5F", "Intensity_7F", "Intensity_a"}, kExact},
      {{"Set_Refresh",   "Dot_ix_b",    "Dot_ix",      "Dot_d",         "Dot_here",
        "Dot_List",      "Recalibrate", "Moveto_x_7F", "Moveto_d_7F",   "Moveto_ix_FF",
        "Moveto_ix_7F",  "Moveto_ix_b", "Moveto_ix",   "Moveto_d",      "Check0Ref",
        "Reset0Ref",     "Reset_Pen",   "Reset0Int",   "Mov_Draw_VL_b", "Mov_Draw_VL",
        "Mov_Draw_VL_d", "Draw_VL_b",   "Draw_VL",     "Draw_Line_d",   "Draw_Pat_VL",
        "Draw_Pat_VL_d"},
       kExact},
      {{"Mov_Draw_VLc_a", "Mov_Draw_VLcs", "Mov_Draw_VL_ab", "Mov_Draw_VL_a", "Draw_VLc",
        "Draw_VLcs", "Draw_VL_ab", "Draw_VL_a", "Draw_Pat_VL_aa", "Draw_Pat_VL_a"},
       kExact,
       counted_list},
      {{"Dot_List_Reset", "Draw_VLp_FF", "Draw_VLp_7F", "Draw_VLp_b", "Draw_VLp"},
       kExact,
       patterns},
      {{"Draw_VLp_scale"}, kExact, scaled_patterns},
      {{"Draw_VL_mode"}, kExact, modes},
      {{"Draw_Grid_VL"}, kQuick, grid},
      {{"Print_Str", "Print_Str_Ptr", "Print_Str_d"}, kExact, strings<0>},
      {{"Print_Str_yx", "Print_List", "Print_List_chk"}, kExact, strings<2>},
      {{"Print_Str_hwyx", "Print_List_hw"}, kExact, strings<4>},
      {{"Print_Ships_x", "Print_Ships"}, kExact, ships},
      {{"Random_3", "Random"}, kExact, in_any_page},
      {{"Init_Music_Buf"}, kExact},
      {{"Clear_x_b_80", "Clear_x_b_a"}, kExact, block},
      {{"Clear_x_b", "Clear_C8_RAM", "Clear_x_256", "Clear_x_d"}, kQuick, block},
      {{"Move_Mem_a_1", "Move_Mem_a", "Bitmask_a"}, kExact, short_count},
      {{"Dec_3_Counters", "Dec_6_Counters", "Dec_Counters"}, kQuick, short_count},
      {{"Delay_3", "Delay_2", "Delay_1", "Delay_0", "Delay_b", "Delay_RTS"}, kExact},
      {{"Abs_a_b", "Abs_b"}, kClose},
      {{"Rise_Run_Angle", "Get_Rise_Idx", "Get_Run_Idx", "Get_Rise_Run", "Rise_Run_X", "Rise_Run_Y",
        "Rise_Run_Len", "Xform_Run_a", "Xform_Run", "Xform_Rise_a", "Xform_Rise"},
       kClose,
       in_ram_page},
      {{"Rot_VL_ab", "Rot_VL_b", "Rot_VL", "Rot_VL_Mode", "Rot_VL_Pack"}, kClose, rotation},
      {{"Rot_VL_M_dft", "Rot_VL_dft"}, kClose, rotation_under_way},
      {{"Init_Music_chk", "Init_Music", "Init_Music_a", "Init_Music_x", "Stop_Music"},
       kClose,
       tune},
      {{"Explosion_Snd"}, kClose, explosion},
      {{"Set_Amplitude"}, kQuick, explosion},
      {{"Select_Game"}, kClose, choices, "YU"},
      {{"Display_Option"}, kClose, option},
      {{"Clear_Score", "Add_Score_a", "Add_Score_d", "New_High_Score", "Copy_Score"},
       kClose,
       scores},
      {{"Compare_Score"}, kClose, scores},
      {{"Add_Score_s"}, kClose, stacked_score},
      {{"Strip_Zeros"}, kClose, leading_zeros},
      {{"Obj_Will_Hit_u", "Obj_Will_Hit", "Obj_Hit"}, kClose, boxes},
      {{"Displace_8", "Displace_16", "Init_Stars", "Random_Position", "Random_Cone"},
       kClose,
       in_ram_page},
      {{"Dot_y", "Dot_iy", "Draw_VLp_y", "Draw_VLp_iy"}, kClose, patterns},
      {{"Print_Str_Saved"}, kClose, strings<4>},
      {{"Print_Str_y"}, kClose, strings<0>},
      {{"Print_Score", "Print_Scores"}, kClose, game_frame},
      {{"Wait_Game_Frame"}, kClose, game_frame},
      {{"Start_Sweep", "Sweep_Tones"}, kClose, sound_registers},
      {{"Run_Timers"}, kQuick, game_timers},
  };
  return kFamilies;
}

Call random_call(const Family& family, Random& random) {
  Call call;
  for (std::uint8_t& byte : call.ram) byte = edgy_byte(random);
  call.registers.a = edgy_byte(random);
  call.registers.b = edgy_byte(random);
  call.registers.x = call.registers.y = call.registers.u = kData;
  call.registers.cc = (random.byte() & 0x2F) | 0x50;
  call.scale = random.one_in(2) ? below(random, 24) : random.byte();
  for (Pad& pad : call.controls.pads) {
    pad.x = static_cast<std::int8_t>(edgy_byte(random));
    pad.y = static_cast<std::int8_t>(edgy_byte(random));
    pad.buttons = below(random, 16);
  }
  call["Vec_Misc_Count"] = below(random, 4);
  call["Vec_0Ref_Enable"] &= 1;
  call.put_word(address_of("Vec_Seed_Ptr"), address_of("Vec_Random_Seed"));
  if (family.prepare != nullptr) family.prepare(call, random);
  return call;
}

}  // namespace forthrex::test
