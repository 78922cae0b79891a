// The registers of the VIA and the PSG, put into words.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "emu/machine/machine.hpp"

namespace forthrex::inspect {

struct RegisterView {
  std::string_view name;
  std::string value;
  std::string meaning;
};

[[nodiscard]] std::vector<RegisterView> view_via(const Machine& machine);

struct ChannelView {
  unsigned period = 0;
  double hertz = 0;
  std::string note;  // The nearest, such as "A4", or "" if it is above hearing.
  bool tone = false;
  bool noise = false;
  bool enveloped = false;
  unsigned volume = 0;  // 0 to 15.
};

struct PsgView {
  std::array<ChannelView, 3> channels;
  std::vector<RegisterView> others;
};

[[nodiscard]] PsgView view_psg(const Machine& machine);
[[nodiscard]] std::vector<RegisterView> view_beam(const Machine& machine);

}  // namespace forthrex::inspect
