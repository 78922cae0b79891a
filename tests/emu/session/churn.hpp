#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "emu/machine/machine.hpp"

namespace forthrex::test {

// A Forth cartridge that rewrites all 256 KiB of its RAM, over and over, about 7 KiB a frame.
inline Machine churning_machine() {
  constexpr auto kProgram = std::to_array<std::uint8_t>({
      0x86, 0x80,              // start lda #$80
      0xB7, 0xC0, 0x01,        // page  sta $C001
      0xCE, 0x40, 0x00,        //       ldu #$4000
      0x30, 0x89, 0x01, 0x03,  // fill  leax $0103,x
      0x31, 0xA9, 0x03, 0x05,  //       leay $0305,y
      0x36, 0x30, 0x36, 0x30,  //       pshu x,y four times
      0x36, 0x30, 0x36, 0x30,  //
      0x11, 0x83, 0x20, 0x00,  //       cmpu #$2000
      0x22, 0xEA,              //       bhi fill
      0x4C,                    //       inca
      0x26, 0xE1,              //       bne page
      0x20, 0xDD,              //       bra start
  });
  std::vector<std::uint8_t> rom(kForthPageSize);
  std::ranges::copy(kProgram, rom.begin());
  // All zeros make a BIOS whose reset vector is the program.
  return {std::vector<std::uint8_t>(kBiosSize), make_cartridge(rom, parse_cartridge_kind("forth"))};
}

inline void run_frame(Machine& machine) {
  const std::uint64_t end = (machine.frames() + 1) * kCyclesPerFrame;
  while (machine.cycles() < end) machine.run_until(end);
}

}  // namespace forthrex::test
