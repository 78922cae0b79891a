#include "emu/inspect/listing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "emu/inspect/forth/inline_data.hpp"
#include "emu/inspect/instruction.hpp"

namespace forthrex::inspect {
namespace {

// An address in the same window as `from` is in the same page.
Location seen_from(const Machine& machine, Location from, std::uint16_t address) {
  return address / kForthPageSize == from.address / kForthPageSize ? Location{address, from.page}
                                                                   : locate(machine, address);
}

Location pinned(const Machine& machine, Location location) {
  return location.page == Location::kAnyPage ? locate(machine, location.address) : location;
}

}  // namespace

ListingLine list_line(const Machine& machine, const Program& program, Location at) {
  at = pinned(machine, at);
  const Symbols& symbols = program.symbols();
  const cpu6809::Disassembly instruction = instruction_at(machine, at, [&](std::uint16_t address) {
    return symbols.name_of(seen_from(machine, at, address));
  });
  ListingLine line;
  line.location = at;
  line.size = static_cast<int>(instruction.size);
  line.mnemonic = instruction.mnemonic;
  line.operand = instruction.operand;
  if (instruction.target) {
    line.target = seen_from(machine, at, *instruction.target);
    line.jumps = line.mnemonic.starts_with("j") ||
                 instruction.opcode->mode == cpu6809::AddressingMode::kRelative8 ||
                 instruction.opcode->mode == cpu6809::AddressingMode::kRelative16;
  }
  if (const Symbol* symbol = symbols.containing(at);
      symbol != nullptr && symbol->start.address == at.address) {
    line.label = symbol->name;
  }
  if (program.forth() != nullptr) {
    add_inline_data(machine, program, line);
    show_threaded_cell(machine, program, line);
    name_operand(*program.forth(), line);
  }
  for (int offset = 0; offset < std::min<int>(line.size, cpu6809::kMaxInstructionSize); ++offset) {
    fmt::format_to(std::back_inserter(line.bytes), "{:02X}", byte_at(machine, at + offset));
  }
  return line;
}

std::vector<ListingLine> list_lines(const Machine& machine, const Program& program, Location from,
                                    std::size_t count) {
  std::vector<ListingLine> lines;
  while (lines.size() < count) {
    lines.push_back(list_line(machine, program, from));
    from = seen_from(machine, lines.back().location, (from + lines.back().size).address);
  }
  return lines;
}

Location lines_before(const Machine& machine, const Program& program, Location location,
                      int count) {
  location = pinned(machine, location);
  // Instructions vary in length, so it tries the start of the routine, then ever nearer bytes,
  // until a listing from there falls into step.
  const int reach = count * 4 + 8;
  const Symbol* symbol = program.symbols().containing(location + -reach);
  std::vector<int> distances{symbol != nullptr ? location.address - symbol->start.address : reach};
  for (int distance = reach; distance > 0; --distance) {
    distances.push_back(distance);
  }
  for (int distance : distances) {
    std::vector<Location> starts;
    while (distance > 0) {
      starts.push_back(seen_from(machine, location, (location + -distance).address));
      distance -= list_line(machine, program, starts.back()).size;
    }
    if (distance == 0 && !starts.empty()) {
      return starts[static_cast<std::size_t>(std::max(static_cast<int>(starts.size()) - count, 0))];
    }
  }
  return location;
}

}  // namespace forthrex::inspect
