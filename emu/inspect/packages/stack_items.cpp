#include "emu/inspect/packages/stack_items.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/inspect/packages/object_system.hpp"
#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {

std::vector<std::string> float_items(const Machine& machine, const Program& /*program*/, int top,
                                     int base) {
  std::vector<std::string> items;
  for (int at = top; at < base; at += 2 * kCellSize) {
    items.push_back(float_text(machine, wrapped(at)));
  }
  return items;
}

std::vector<std::string> methods_items(const Machine& machine, const Program& program, int top,
                                       int base) {
  const auto neon = neon_system(machine, program);
  std::vector<std::string> items;
  for (int at = top; at < base; at += kCellSize) {
    const std::uint16_t cell = machine.peek16(wrapped(at));
    std::string item = neon->describe_address(cell);
    if (const ClassInfo* open = neon->class_at(cell)) {
      item = ":class " + open->name;
    }
    items.push_back(item.empty() ? cell_text(cell, program) : item);
  }
  return items;
}

std::vector<std::string> vector_items(const Machine& machine, const Program& program, int top,
                                      int base) {
  // A vector has no type, so its elements are shown as bytes.
  constexpr int kMostBytes = 12;
  const Package vectors(machine, program, "vectors");
  std::vector<std::string> items;
  for (int at = top; at < base; at += kCellSize) {
    const int vector = vectors.cell(at);
    const int bytes = vectors.cell(vector, "vector.bytes");
    std::string item = counted(bytes, "byte");
    if (vectors.cell(vector, "vector.references") >= vectors["promised"] / 2) {
      item += ", not yet computed";
    } else {
      for (int offset = 0; offset < std::min(bytes, kMostBytes); ++offset) {
        item += fmt::format("{} {:02X}", offset == 0 ? ":" : "",
                            vectors.byte(vector + offset, "/vector"));
      }
      item += bytes > kMostBytes ? " ..." : "";
    }
    items.push_back(std::move(item));
  }
  return items;
}

}  // namespace forthrex::inspect
