// The items of the packages' stacks as text, from an address up to the stack's base.
#pragma once

#include <string>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

[[nodiscard]] std::vector<std::string> float_items(const Machine& machine, const Program& program,
                                                   int top, int base);
[[nodiscard]] std::vector<std::string> methods_items(const Machine& machine, const Program& program,
                                                     int top, int base);
[[nodiscard]] std::vector<std::string> vector_items(const Machine& machine, const Program& program,
                                                    int top, int base);

}  // namespace forthrex::inspect
