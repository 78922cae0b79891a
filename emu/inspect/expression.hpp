// Breakpoint conditions and addresses, as the user types them. docs/debugger.md gives the syntax.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "emu/machine/machine.hpp"

namespace forthrex::inspect {

class Program;
struct Spot;

// Text from the user that cannot be used. The message says why.
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// What an expression can look at.
struct Scene {
  const Machine& machine;
  const Program& program;
  std::uint64_t hits = 0;      // How often the breakpoint has been reached, this time included.
  std::uint8_t value = 0;      // The byte that was read or written.
  const Spot* spot = nullptr;  // The token that is about to start, if one is.
};

using Expression = std::function<std::int64_t(const Scene& scene)>;

// Names are looked up now. Throws BadInput.
[[nodiscard]] Expression parse_expression(std::string_view text, const Program& program);

}  // namespace forthrex::inspect
