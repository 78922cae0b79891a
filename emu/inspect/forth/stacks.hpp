// The Forth's stacks. The return stack is in backtrace.hpp.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/backtrace.hpp"
#include "emu/inspect/forth/forth_view.hpp"
#include "emu/inspect/source/cells.hpp"

namespace forthrex::inspect {

// The top comes first. Nothing if U is not in the stack, as when the BIOS has borrowed it. They are
// the true cells between words, and as `spot` starts.
[[nodiscard]] std::optional<Cells> data_stack(const Machine& machine, const Program& program,
                                              const Spot* spot = nullptr);

// What else a cell might be: the name of an address or an xt, or a character. Or "".
[[nodiscard]] std::string hint_for(std::uint16_t cell, const Program& program);

// For a word without a record: those that it has bound so far, in the order of the source.
[[nodiscard]] std::vector<Local> locals_of(const Frame& frame, const ForthView& forth);

struct PackageStack {
  std::string_view title;
  std::vector<std::string> items;  // The top comes first.
};

// The float, methods and vector stacks of the packages that are loaded.
[[nodiscard]] std::vector<PackageStack> package_stacks(const Machine& machine,
                                                       const Program& program);

}  // namespace forthrex::inspect
