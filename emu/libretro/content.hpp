// Finds and reads what a game needs: its cartridge, a BIOS and an overlay.
#pragma once

#include "emu/files/overlay_file.hpp"
#include "emu/libretro/frontend.hpp"
#include "emu/libretro/options.hpp"
#include "emu/machine/cartridge.hpp"

namespace forthrex::libretro {

// With no game, the slot is empty. Throws host::Error.
[[nodiscard]] Cartridge load_cartridge(const retro_game_info* game);
// A bad BIOS or overlay only draws a complaint.
[[nodiscard]] host::Bytes load_bios(const Frontend& frontend, const Options& options);
[[nodiscard]] host::Overlay load_overlay(const Frontend& frontend, const retro_game_info* game);

}  // namespace forthrex::libretro
