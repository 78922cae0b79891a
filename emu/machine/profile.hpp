// The conditions under which a cartridge runs. docs/emulator.md describes them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace forthrex {

// The emulator's model of the console: its built-in BIOS, its RAM at power-on, and how it takes
// cartridges. A trace or a state runs under the revision that made it, and so keeps its hashes.
enum class Revision : std::uint8_t { kFirst = 1, kSecond = 2, kLatest = kSecond };

// How far the analog parts are from their design. Only the picture and the light pen can tell.
enum class Wear : std::uint8_t { kIdeal, kTypical, kWorn };
// Whether the beam follows the program sooner or later than on most consoles.
enum class Delays : std::uint8_t { kUsual, kEarly, kLate };

struct Profile {
  Wear wear = Wear::kIdeal;
  Delays delays = Delays::kUsual;
  Revision revision = Revision::kLatest;

  bool operator==(const Profile&) const = default;
};

// What a trace or a state of version 1 runs under. Its name is "v1".
inline constexpr Profile kFirstProfile{.revision = Revision::kFirst};

// The name of a profile: "ideal", "typical" or "worn", perhaps with "+early" or "+late".
[[nodiscard]] std::string to_string(Profile profile);
// Reads such a name in any letter case. Throws MachineError, which lists the valid names.
[[nodiscard]] Profile parse_profile(std::string_view name);

}  // namespace forthrex
