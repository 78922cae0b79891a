#include "emu/export/reach.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

namespace forthrex::exporting {
namespace {

constexpr int kNone = -1;
constexpr std::string_view kCompiler = "is part of the Forth's compiler or terminal";
constexpr std::string_view kHardware = "is hardware of the Forth cartridge";

// A part of a piece that can be needed on its own. The DOES> part of a defining word is needed
// without the rest, and the data of a word without its code field.
struct Node {
  std::size_t piece = 0;
  int implies = kNone;
  int parent = kNone;  // The node by which it was first reached.
  bool reached = false;
  std::vector<Address> bytes{};
};

class Search {
 public:
  Search(const Compilation& compilation, const System& system, const Instructions& instructions,
         const References& references)
      : game_(compilation), system_(system), instructions_(instructions), references_(references) {
    for (std::size_t index = 0; index < game_.pieces.size(); ++index) {
      add_node(index, game_.pieces[index]);
    }
    split_pieces();
    for (Address address = 0; address < std::ssize(node_at_); ++address) {
      if (node_at_[address] != kNone) nodes_[node_at_[address]].bytes.push_back(address);
    }
    for (const Word& word : system.words) {
      if (word.kind == system["variable-kind"]) {
        if (word.data >= system["resident-start"] && word.data < system["window-start"]) {
          resident_.emplace(word.data, word.name);
        }
      } else if (word.page == 0 && word.code >= system["services-start"] &&
                 word.code < system["user-start"]) {
        services_.emplace(word.code, word.name);
      }
    }
  }

  Reach run() {
    reach_.needed.resize(game_.pieces.size());
    reach_.runs.resize(node_at_.size());
    // MAIN comes first, so that paths start from it where they can.
    const Address main = game_.cell(game_.boot_record + system_["b.main"]);
    for (const Address root : {main, game_.boot_record}) {
      visit(node_at_[root], kNone);
      drain();
    }
    for (Address site = system_["console-variables"]; site < system_["console-end"]; ++site) {
      for (const Reference& reference : from(site)) {
        if (reference.piece != game_.heap) follow(reference, kNone);
      }
    }
    drain();
    return std::move(reach_);
  }

 private:
  int add_node(std::size_t piece, const Range& range) {
    const auto node = static_cast<int>(nodes_.size());
    nodes_.push_back({.piece = piece});
    std::fill(node_at_.begin() + range.start, node_at_.begin() + range.end, node);
    return node;
  }

  void split_pieces() {
    std::vector<bool> has_outer(game_.pieces.size());
    for (const Word& word : game_.words) {
      if (word.page != 0 || word.size == 0 || node_at_[word.code] == kNone) continue;
      const std::size_t index = nodes_[node_at_[word.code]].piece;
      const Piece& piece = game_.pieces[index];
      if (piece.kind == PieceKind::kWord && word.code == piece.start && piece.size() > kCodeField) {
        nodes_[add_node(index, {word.code, word.code + kCodeField})].implies =
            static_cast<int>(index);
      } else if (piece.kind == PieceKind::kCode && word.code + word.size <= piece.end) {
        if (has_outer[index]) add_node(index, {word.code, word.code + word.size});
        has_outer[index] = true;
      }
    }
  }

  [[nodiscard]] std::span<const Reference> from(Address site) const {
    return {std::ranges::lower_bound(references_.all, site, {}, &Reference::site),
            std::ranges::upper_bound(references_.all, site, {}, &Reference::site)};
  }

  void visit(int node, int parent) {
    if (node == kNone || nodes_[node].reached) return;
    nodes_[node].reached = true;
    nodes_[node].parent = parent;
    pending_.push_back(node);
  }

  void follow(const Reference& reference, int parent) {
    const bool inside = game_.pieces[reference.piece].holds(reference.target);
    visit(inside ? node_at_[reference.target] : static_cast<int>(reference.piece), parent);
  }

  void drain() {
    for (; !pending_.empty(); pending_.pop_front()) {
      const int node = pending_.front();
      reach_.needed[nodes_[node].piece] = true;
      visit(nodes_[node].implies, node);
      for (const Address site : nodes_[node].bytes) {
        reach_.runs[site] = true;
        for (const Reference& reference : from(site)) follow(reference, node);
        if (game_.pieces[nodes_[node].piece].kind == PieceKind::kCode) check_code(node, site);
        check_xt(node, site);
      }
    }
  }

  void check_code(int node, Address site) {
    const Address operand = game_.cell(site + 1);
    const bool calls = game_.memory[site] == kJsr || game_.memory[site] == kJmp;
    if (calls && operand == system_["far-call"]) {
      refuse(node, paged_name(game_.memory[site + 3], game_.cell(site + 4)), kCompiler);
    }
    const auto found = instructions_.find(site);
    if (found == instructions_.end()) return;
    const Instruction& instruction = found->second;
    if (instruction.mode != cpu6809::AddressingMode::kExtended || !instruction.target) return;
    const Address target = *instruction.target;
    if (calls && (target == system_["allocate"] || target == system_["resize"])) {
      visit(static_cast<int>(game_.heap), node);
    } else if (calls && services_.contains(target)) {
      refuse(node, services_.at(target), kCompiler);
    } else if (resident_.contains(target)) {
      refuse(node, resident_.at(target), kCompiler);
    } else if (target >= system_["windows"] && target < kConsoleRam &&
               target != system_["window"]) {
      refuse(node, fmt::format("${:04X}", target), kHardware);
    }
  }

  // The ROM's xts are the same in both passes, so they are known only by their values and places.
  [[nodiscard]] bool may_be_xt(PieceKind kind, Address site, bool interpreted) const {
    if (kind != PieceKind::kCode) return kind == PieceKind::kReserved || interpreted;
    const Instruction* user = instruction_at(instructions_, site);
    return user == nullptr ||
           (user->mode == cpu6809::AddressingMode::kImmediate16 && user->operand == site);
  }

  void check_xt(int node, Address site) {
    const Address value = game_.cell(site);
    const PieceKind kind = game_.pieces[nodes_[node].piece].kind;
    const auto taken = game_.far_xts.find(value);
    if (std::ranges::count(references_.tokens, std::pair(site, value)) != 0) {
      // In constant data, a token is more likely to be there for its name.
      const auto word = std::ranges::find(game_.words, value, &Word::token);
      if (word->page != 0 && word->kind == system_["colon-kind"] &&
          may_be_xt(kind, site, taken != game_.far_xts.end())) {
        refuse(node, word->name, kCompiler);
      }
    } else if (taken != game_.far_xts.end() && from(site).empty()) {
      const auto word = std::ranges::find_if(system_.words, [&](const Word& other) {
        return value == (other.page == 0 ? other.code : other.token);
      });
      if (word != system_.words.end() && may_be_xt(kind, site, taken->second)) {
        refuse(node, word->name, kCompiler);
      }
    } else if (value == system_["allocate"]) {
      visit(static_cast<int>(game_.heap), node);
    }
  }

  [[nodiscard]] std::string paged_name(int page, Address code) const {
    for (const auto* words : {&game_.words, &system_.words}) {
      for (const Word& word : *words) {
        if (word.page == page && word.code == code && !word.name.empty()) return word.name;
      }
    }
    return "(paged code)";
  }

  void refuse(int node, const std::string& name, std::string_view what) {
    if (reach_.obstacle) return;
    Obstacle obstacle{{}, {name}, std::string(what)};
    for (; node != kNone; node = nodes_[node].parent) {
      const Piece& piece = game_.pieces[nodes_[node].piece];
      if (piece.own && obstacle.place.empty()) obstacle.place = piece.place;
      if (obstacle.path.size() == 1 || obstacle.path.back() != piece.name) {
        obstacle.path.push_back(piece.name);
      }
    }
    std::ranges::reverse(obstacle.path);
    reach_.obstacle = std::move(obstacle);
  }

  static constexpr Address kConsoleRam = 0xC800;

  const Compilation& game_;
  const System& system_;
  const Instructions& instructions_;
  const References& references_;
  std::vector<Node> nodes_;  // The first are the pieces' own, by the same index.
  std::vector<int> node_at_ = std::vector<int>(0x10000, kNone);
  std::map<Address, std::string> services_;
  std::map<Address, std::string> resident_;
  std::deque<int> pending_;
  Reach reach_;
};

}  // namespace

Reach find_reach(const Compilation& compilation, const System& system,
                 const Instructions& instructions, const References& references) {
  return Search(compilation, system, instructions, references).run();
}

}  // namespace forthrex::exporting
