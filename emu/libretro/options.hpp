// What the user can choose in the frontend's menu of core options.
#pragma once

#include <optional>

#include "emu/libretro/frontend.hpp"
#include "emu/libretro/software_tube.hpp"
#include "emu/machine/controls.hpp"
#include "emu/machine/profile.hpp"
#include "vector_display/gl/afterglow.hpp"

namespace forthrex::libretro {

inline constexpr int kMostLines = 2160;

struct Options {
  TubeLook tube;
  vector_display::gl::PhosphorLook phosphor;
  Profile profile;
  std::optional<Imager> imager;  // Nothing for the one that the cartridge needs.
  bool pointer_is_pen = true;
  bool original_bios = true;
};

void declare_options(const Frontend& frontend);
// An option that the frontend does not have, or has with an unknown value, is at its default.
[[nodiscard]] Options read_options(const Frontend& frontend);

}  // namespace forthrex::libretro
