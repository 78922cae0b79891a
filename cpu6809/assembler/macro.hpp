// Macros, and how each dialect fills in their arguments.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "cpu6809/assembler/rules.hpp"

namespace forthrex::cpu6809::assembler {

inline constexpr std::size_t kMaxLineLength = 4096;

struct Macro {
  std::string name;
  std::vector<std::string> lines{};
  std::vector<std::string> parameters{};  // as09 can name them,
  std::vector<std::string> locals{};      // and can list labels that each call has its own of.
};

struct MacroCall {
  const Macro* macro = nullptr;
  std::vector<std::string> arguments{};
  int serial = 0;
};

// Stops soon after kMaxLineLength.
std::string fill_in(std::string_view line, const MacroCall& call, const Rules& rules);

}  // namespace forthrex::cpu6809::assembler
