#include "emu/export/references.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace forthrex::exporting {
namespace {

using cpu6809::AddressingMode;

struct Relative {
  Reference reference;
  std::size_t from = 0;
  bool close = false;
};

// What leaves its piece without an absolute address. A call at a piece's end never returns.
std::vector<Relative> find_relatives(const Compilation& compilation, const System& system,
                                     const Instructions& instructions) {
  std::vector<Relative> found;
  const auto add = [&](Address site, Address target, bool close) {
    const auto from = compilation.piece_at(site);
    const auto to = compilation.piece_at(target);
    if (from && to && from != to) found.push_back({{site, *to, target}, *from, close});
  };
  std::set<Address> ends;
  for (const Piece& piece : compilation.pieces) ends.insert(piece.end);
  for (const auto& [address, instruction] : instructions) {
    const bool pc_relative = instruction.mode == AddressingMode::kIndexed &&
                             (compilation.memory[instruction.operand] & 0x8E) == 0x8C;
    if (instruction.target && (instruction.is_branch() || pc_relative)) {
      add(address, *instruction.target,
          instruction.end - instruction.operand == (pc_relative ? 2 : 1));
    }
    if (ends.contains(instruction.end) && !instruction.is_call() &&
        successor(compilation, system, instruction)) {
      add(address, instruction.end, true);
    }
  }
  return found;
}

class Comparison {
 public:
  Comparison(const Compilation& first, const Compilation& moved) : first_(first), moved_(moved) {
    for (std::size_t index = 0; index < first.pieces.size(); ++index) {
      if (first.pieces[index].size() == 0) continue;
      by_shift_[moved.pieces[index].start - first.pieces[index].start].push_back(index);
    }
    for (const Word& word : first.words) tokens_.insert(word.token);
  }

  void skip(const Range& range) {
    for (Address address = range.start; address < range.end; ++address) skipped_.insert(address);
  }

  void compare(const Range& range, const Range& other) {
    if (range.size() != other.size()) {  // Its source looks at addresses.
      for (Address site = range.start; site + 1 < range.end; ++site) guess(site);
      return;
    }
    const int shift = other.start - range.start;
    for (Address at = range.start, done = at; at < range.end; ++at) {
      if (at < done || first_.memory[at] == moved_.memory[at + shift] || skipped_.contains(at)) {
        continue;
      }
      // This is either byte of a cell.
      Match best;
      for (const Address site : {at - 1, at}) {
        if (site < done || site + 1 >= range.end) continue;
        const Match match = explain(site, moved_.cell(site + shift));
        if (match.distance < best.distance) best = match;
      }
      if (best.distance > kUsualOffset) {
        guess(std::max(at - 1, range.start));
        guess(at);
      }
      if (best.distance == kUnexplained) continue;
      if (best.token) {
        found.tokens.emplace_back(best.reference.site, best.reference.target);
      } else {
        found.all.push_back(best.reference);
      }
      done = best.reference.site + 2;
    }
  }

  References found;

 private:
  static constexpr int kUnexplained = 0x10000;
  // Further from its piece than this, a cell may be something else that has changed by as much.
  static constexpr int kUsualOffset = 1024;

  struct Match {
    Reference reference;
    int distance = kUnexplained;  // From the piece.
    bool token = false;
  };

  [[nodiscard]] Match explain(Address site, Address moved_value) const {
    const Address value = first_.cell(site);
    const int change = static_cast<std::int16_t>(moved_value - value);
    if (change == kTokenShift && tokens_.contains(value)) return {{site, 0, value}, 0, true};
    Match best;
    for (const int sign : {1, -1}) {  // An address may have been subtracted.
      const auto candidates = by_shift_.find(sign * change);
      if (candidates == by_shift_.end()) continue;
      const Address target = (sign * value) & 0xFFFF;
      for (const std::size_t index : candidates->second) {
        const Piece& piece = first_.pieces[index];
        const int distance = std::max({piece.start - target, target - piece.end + 1, 0});
        if (distance < best.distance) best = {{site, index, target}, distance};
      }
    }
    return best;
  }

  void guess(Address site) {
    const Address value = first_.cell(site);
    if (const auto piece = first_.piece_at(value)) found.all.push_back({site, *piece, value});
  }

  const Compilation& first_;
  const Compilation& moved_;
  std::map<int, std::vector<std::size_t>> by_shift_;
  std::set<Address> tokens_;
  std::set<Address> skipped_;
};

}  // namespace

Ties find_ties(const Compilation& compilation, const System& system,
               const Instructions& instructions) {
  Ties ties;
  for (const Relative& relative : find_relatives(compilation, system, instructions)) {
    if (relative.close) ties.emplace_back(std::minmax(relative.from, relative.reference.piece));
  }
  return ties;
}

References find_references(const Compilation& first, const Compilation& moved, const System& system,
                           const Instructions& instructions) {
  Comparison comparison(first, moved);
  for (const Relative& relative : find_relatives(first, system, instructions)) {
    comparison.found.all.push_back(relative.reference);
    const Instruction& instruction = instructions.at(relative.reference.site);
    if (instruction.target == relative.reference.target) comparison.skip(instruction);
  }
  for (std::size_t index = 0; index < first.pieces.size(); ++index) {
    comparison.compare(first.pieces[index], moved.pieces[index]);
  }
  const Range variables{system["console-variables"], system["console-end"]};
  comparison.compare(variables, variables);
  std::ranges::stable_sort(comparison.found.all, {}, &Reference::site);
  return std::move(comparison.found);
}

}  // namespace forthrex::exporting
