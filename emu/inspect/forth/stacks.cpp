#include "emu/inspect/forth/stacks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emu/bios/bios.hpp"
#include "emu/inspect/packages/package.hpp"
#include "emu/inspect/packages/stack_items.hpp"

namespace forthrex::inspect {
namespace {

constexpr int kDeepestOfPackage = 1024;
// Smaller numbers are far more often numbers than the addresses of the run-time's words.
constexpr std::uint16_t kLeastNamed = 0x2000;

struct StackLayout {
  std::string_view title;
  std::string_view package;
  std::string_view pointer;  // A variable that points at the top item. The stack grows down.
  std::string_view empty;    // A variable or a constant: the pointer when there are no items.
  std::vector<std::string> (*items)(const Machine&, const Program&, int top, int base);
};

constexpr std::array kPackageStacks{
    StackLayout{"Float", "float", "fp", "fp0", float_items},
    StackLayout{"Methods", "neon", "mp", "mp0", methods_items},
    StackLayout{"Vector", "vectors", "vp", "vp0", vector_items},
};

}  // namespace

std::optional<Cells> data_stack(const Machine& machine, const Program& program, const Spot* spot) {
  const std::optional<std::uint16_t> top = program.forth() != nullptr
                                               ? program.forth()->fetch(machine, "sp0")
                                               : program.source_map().stack_top;
  if (!top || machine.registers().pc >= bios::kBase) {
    return std::nullopt;
  }
  return stack_cells(spot != nullptr && spot->cells ? *spot->cells : layout_between_words(),
                     machine, *top);
}

std::string hint_for(std::uint16_t cell, const Program& program) {
  if (cell > ' ' && cell < 0x7F) {
    return fmt::format("'{}'", static_cast<char>(cell));
  }
  const Symbol* symbol =
      cell >= kLeastNamed && cell < bios::kBase ? program.symbols().containing({cell}) : nullptr;
  if (symbol == nullptr || symbol->start.address != cell) {
    return "";
  }
  return symbol->role == Role::Data ? symbol->name : "' " + symbol->name;
}

std::vector<Local> locals_of(const Frame& frame, const ForthView& forth) {
  // A local's header follows its word's. Its data is how far below the return address it lies,
  // and its size is how deeply its definition is nested.
  const auto local_kind = forth.value_of("local-kind");
  const Word* owner = nullptr;
  std::vector<const Word*> open;
  std::vector<const Word*> headers;
  for (const Word& word : forth.words()) {
    if (word.in_rom && !frame.system) {
      continue;
    }
    if (word.kind_number == local_kind) {
      if (word.size > 0 && word.size <= open.size() && open[word.size - 1U] == owner) {
        headers.push_back(&word);
      }
      continue;
    }
    if (word.kind == "closure" || word.kind == "threaded-primitive") {
      continue;  // Made in the middle of a definition, and no part of it.
    }
    const auto holds = [](const Word* outer, Location place) {
      return (outer->code.page == Location::kAnyPage || outer->code.page == place.page) &&
             place.address >= outer->code.address &&
             place.address - outer->code.address < outer->size;
    };
    while (!open.empty() && !holds(open.back(), word.code)) {
      open.pop_back();
    }
    open.push_back(&word);
    if (holds(&word, frame.location)) {
      owner = &word;
      headers.clear();
    }
  }
  std::vector<Local> locals;
  for (const Word* header : headers) {
    const auto cell =
        std::ranges::find(frame.cells, frame.base - header->data, &StackCell::address);
    if (cell != frame.cells.end()) {
      locals.push_back({header->name, cell->value});
    }
  }
  return locals;
}

std::vector<PackageStack> package_stacks(const Machine& machine, const Program& program) {
  std::vector<PackageStack> stacks;
  if (program.forth() == nullptr) {
    return stacks;
  }
  for (const StackLayout& layout : kPackageStacks) {
    const Package package(machine, program, layout.package);
    if (!package.loaded()) {
      continue;
    }
    const Word* empty = package.word(layout.empty);
    const bool fixed = empty != nullptr && empty->kind == "constant";
    const int end = fixed ? empty->data : package.fetch(layout.empty);
    const int top = package.fetch(layout.pointer);
    stacks.push_back({layout.title, {}});
    if (top != 0 && top < end && end - top <= kDeepestOfPackage) {
      stacks.back().items = layout.items(machine, program, top, end);
    }
  }
  return stacks;
}

}  // namespace forthrex::inspect
