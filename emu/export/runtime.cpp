#include "emu/export/runtime.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::exporting {

RuntimePart::RuntimePart(const System& system, const Bytes& page)
    : system_(system), page_(page), kept_(page.size()) {}

void RuntimePart::keep_code(Address entry) {
  for (Address at = entry; system_.runtime.holds(at) && decoded_.insert(at).second;) {
    const Instruction instruction = decode(std::span(page_).subspan(at), at, system_);
    keep_bytes({at, instruction.next.value_or(instruction.end)});
    follow(instruction);
    // A compiled word may have bytes that no branch leads to, such as a table of jumps.
    if (const auto word = system_.runtime_words.find(at); word != system_.runtime_words.end()) {
      keep_bytes({at, at + word->second->size});
    }
    at = instruction.next.value_or(-1);
  }
}

void RuntimePart::follow(const Instruction& instruction) {
  if (const auto destination = instruction.destination()) return keep_code(*destination);
  const Address value = instruction.target.value_or(instruction.wide.value_or(-1));
  if (kConsoleRam.holds(value)) variables_.insert(value);
  // The head of a list may be taken for a block whose second cell is its link.
  if (kConsoleRam.holds(value + 2) && instruction.immediate()) variables_.insert(value + 2);
  if (!system_.runtime.holds(value)) return;
  keep_if_xt(value);
  if (!instruction.immediate() || extent(instruction.start).holds(value)) keep_around(value);
  // A routine may push the address at which it is to go on.
  if (extent(instruction.start).holds(value)) keep_code(value);
}

void RuntimePart::keep_if_xt(Address value) {
  if (system_.runtime_words.contains(value)) keep_code(value);
}

void RuntimePart::keep_around(Address address) { keep_bytes(extent(address)); }

Range RuntimePart::extent(Address address) const {
  const auto& words = system_.runtime_words;
  const auto next = words.upper_bound(address);
  return {next == words.begin() ? system_.runtime.start : std::prev(next)->first,
          next == words.end() ? system_.runtime.end : next->first};
}

void RuntimePart::keep_bytes(const Range& range) {
  std::fill(kept_.begin() + range.start, kept_.begin() + std::min(range.end, system_.runtime.end),
            true);
}

int RuntimePart::size() const { return static_cast<int>(std::ranges::count(kept_, true)); }

std::set<Address> RuntimePart::take_variables() { return std::exchange(variables_, {}); }

}  // namespace forthrex::exporting
