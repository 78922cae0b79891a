#include "emu/inspect/symbols.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::inspect {
namespace {

// A label says where a routine starts but not where it ends.
constexpr std::int32_t kLongestRoutine = 0x100;
// A definition may hold this many quotations and still be found beyond the last.
constexpr int kMostNested = 8;

std::int32_t order_of(Location location) { return location.page * 0x10000 + location.address; }

}  // namespace

Symbols::Symbols(std::vector<Symbol> symbols)
    : symbols_(std::move(symbols)), by_place_(symbols_.size()) {
  std::iota(by_place_.begin(), by_place_.end(), 0);
  for (const std::uint32_t index : by_place_) {
    if (symbols_[index].findable) {
      by_name_.try_emplace(host::lower_case(symbols_[index].name), index);
    }
  }
  std::erase_if(by_place_, [this](std::uint32_t index) { return !symbols_[index].placed; });
  const auto order = [this](std::uint32_t index) { return order_of(symbols_[index].start); };
  std::ranges::stable_sort(by_place_, {}, order);
  const auto same_place = [&](std::uint32_t a, std::uint32_t b) { return order(a) == order(b); };
  by_place_.erase(std::unique(by_place_.begin(), by_place_.end(), same_place), by_place_.end());
  for (std::size_t place = 0; place < by_place_.size(); ++place) {
    Symbol& symbol = symbols_[by_place_[place]];
    if (symbol.size == Symbol::kUntilNext) {
      const std::int32_t gap = place + 1 < by_place_.size()
                                   ? order(by_place_[place + 1]) - order_of(symbol.start)
                                   : kLongestRoutine;
      symbol.size = static_cast<std::uint16_t>(std::min(gap, kLongestRoutine));
    }
  }
}

const Symbol* Symbols::find(std::string_view name) const {
  const auto found = by_name_.find(host::lower_case(name));
  return found != by_name_.end() ? &symbols_[found->second] : nullptr;
}

const Symbol* Symbols::containing_in_page(Location location) const {
  const auto after = std::ranges::upper_bound(
      by_place_, order_of(location), {},
      [this](std::uint32_t index) { return order_of(symbols_[index].start); });
  for (auto each = after; each != by_place_.begin() && after - each <= kMostNested;) {
    const Symbol& symbol = symbols_[*--each];
    if (symbol.start.page == location.page &&
        location.address - symbol.start.address < symbol.size) {
      return &symbol;
    }
  }
  return nullptr;
}

const Symbol* Symbols::containing(Location location) const {
  Answer& answer = answers_[location.address % kAnswers];
  if (answer.location != location) {
    const Symbol* found = containing_in_page(location);
    found = found != nullptr ? found : containing_in_page({location.address});
    answer = {location, found != nullptr ? static_cast<std::int32_t>(found - symbols_.data()) : -1};
  }
  return answer.index >= 0 ? &symbols_[answer.index] : nullptr;
}

std::string Symbols::name_of(Location location) const {
  const Symbol* symbol = containing(location);
  if (symbol == nullptr) {
    return "";
  }
  const int offset = location.address - symbol->start.address;
  return offset == 0 ? symbol->name : fmt::format("{}+{}", symbol->name, offset);
}

std::string Symbols::describe(Location location) const {
  std::string name = name_of(location);
  return name.empty() ? hex(location.address) : name;
}

}  // namespace forthrex::inspect
