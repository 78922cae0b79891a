// The addresses that a trace's names stand for.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "emu/files/symbols/debug_info.hpp"
#include "emu/machine/machine.hpp"

namespace forthrex::host::trace {

struct Spot {
  std::uint16_t address = 0;
  // Whether the address shows the right page now. Without this, it always does.
  std::function<bool(const Machine&)> is_mapped{};
};

enum class Meaning : std::uint8_t { kCode, kData };

// Looks in the dictionary of a running Forth.
using WordFinder = std::function<std::optional<Spot>(const Machine&, const std::string&, Meaning)>;

struct Names {
  DebugInfo symbols{};
  WordFinder find_word{};

  // Takes `name`, `name+2` or `name-1`, and for code also `file:line`. The program's own names
  // come before those of the BIOS.
  [[nodiscard]] std::optional<Spot> find(const std::string& text, Meaning meaning,
                                         const Machine& machine) const;
  // Why `find` gave nothing.
  [[nodiscard]] std::string explain_missing(const std::string& text, const Machine& machine) const;
};

}  // namespace forthrex::host::trace
