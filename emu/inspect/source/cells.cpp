#include "emu/inspect/source/cells.hpp"

namespace forthrex::inspect {
namespace {

using Holder = record::Cell::Holder;

constexpr int kDeepestStack = 0x6000;

}  // namespace

std::optional<std::uint16_t> value_in_caller(const record::Cell& cell, const Machine& machine,
                                             int stack) {
  if (cell.holder == Holder::kNothing) {
    return cell.addend;
  }
  if (cell.holder != Holder::kAtS && cell.holder != Holder::kAtAddress) {
    return std::nullopt;
  }
  const int address = cell.at + (cell.holder == Holder::kAtS ? stack : 0);
  return machine.peek16(static_cast<std::uint16_t>(address)) + cell.addend;
}

std::optional<std::uint16_t> value_of(const record::Cell& cell, const Machine& machine) {
  const cpu6809::Registers& registers = machine.registers();
  switch (cell.holder) {
    case Holder::kD: return registers.d() + cell.addend;
    case Holder::kX: return registers.x + cell.addend;
    case Holder::kY: return registers.y + cell.addend;
    case Holder::kAtU:
      return machine.peek16(static_cast<std::uint16_t>(registers.u + cell.at)) + cell.addend;
    default: return value_in_caller(cell, machine, registers.s);
  }
}

std::optional<Cells> stack_cells(const CellLayout& layout, const Machine& machine,
                                 std::uint16_t top) {
  // The deepest cell is only what D held while the stack was empty.
  const int rest = machine.registers().u + layout.rest_of_stack;
  const int bytes = top - rest + kCellSize * (static_cast<int>(layout.stack.size()) - 1);
  if (bytes < 0 || bytes > kDeepestStack || bytes % kCellSize != 0) {
    return std::nullopt;
  }
  Cells cells;
  for (std::size_t depth = 0; depth < static_cast<std::size_t>(bytes / kCellSize); ++depth) {
    const std::optional<std::uint16_t> value =
        depth < layout.stack.size() ? value_of(layout.stack[depth], machine)
                                    : machine.peek16(static_cast<std::uint16_t>(
                                          rest + kCellSize * (depth - layout.stack.size())));
    if (!value) {
      return std::nullopt;
    }
    cells.push_back(*value);
  }
  return cells;
}

CellLayout layout_between_words() { return {{{Holder::kD, 0, 0}}, 0, std::nullopt, {}}; }

}  // namespace forthrex::inspect
