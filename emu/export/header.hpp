// What the BIOS looks for at the start of a cartridge: a copyright, a tune and the title.
#pragma once

#include <string>
#include <vector>

#include "emu/export/program.hpp"

namespace forthrex::exporting {

class Header {
 public:
  static constexpr Address kUsualMusic = 0xFD0D;
  static constexpr int kSwitchSize = 8;

  // The title is the program's, or else the name of its file. Throws Refusal.
  Header(const Program& program, const std::string& path);

  [[nodiscard]] Bytes bytes(Address music, Address start) const;
  [[nodiscard]] int size() const { return static_cast<int>(bytes(0, 0).size()); }

  // For a console that wakes in the lower bank: it selects the upper, and goes to `start`.
  [[nodiscard]] static Bytes switch_code(Address start);

 private:
  std::vector<std::string> lines_;
};

}  // namespace forthrex::exporting
