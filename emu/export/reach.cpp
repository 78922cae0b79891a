#include "emu/export/reach.hpp"

#include <fmt/core.h>
#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "emu/export/obstacles.hpp"

namespace forthrex::exporting {
namespace {

constexpr int kNoNode = -1;
constexpr int kLargeTable = 256;

// A part of a piece that can be needed on its own: a quotation, the DOES> part of a defining word,
// a data word's code field, or one of the run-time's variables.
struct Node {
  PieceIndex piece = kNoPiece;
  Range offsets;
  int parent = kNoNode;  // The node by which it was first reached.
  bool reached = false;
};

class Search {
 public:
  Search(const Study& study, const ReachOptions& options)
      : study_(study),
        options_(options),
        reach_{std::vector<Need>(pieces_.size()), RuntimePart(system_, program_.runtime), {}} {
    for (PieceIndex index = 0; index < program_.count(); ++index) {
      node_at_.emplace_back(pieces_[index].bytes.size());
      add_node(index, {0, pieces_[index].size()});
      reach_.needs[index].bytes.resize(pieces_[index].bytes.size());
      reach_.needs[index].group = index;
    }
    split_pieces();
  }

  Reach run() {
    // MAIN comes first, so that paths start from it where they can.
    for (const char* root : {"b.main", "b.start", "b.music"}) {
      visit_offset(program_.boot_record, system_[root], kNoNode);
      drain();
    }
    for (const auto& [xt, interpreted] : program_.xts) {
      if (interpreted && has_unseen_xt_) reach_.runtime.keep_if_xt(xt);
    }
    for (const auto& [address, value] : program_.settings) visit_address(address, kNoNode);
    drain();
    for (Need& need : reach_.needs) need.group = leader(need.group);
    return std::move(reach_);
  }

 private:
  // The first nodes are the pieces' own, by the same index. They have what no later one takes.
  void add_node(PieceIndex index, const Range& offsets) {
    std::vector<int>& nodes = node_at_[index];
    std::fill(nodes.begin() + offsets.start, nodes.begin() + offsets.end,
              static_cast<int>(nodes_.size()));
    nodes_.push_back({index, offsets});
  }

  void split_pieces() {
    for (const auto& [address, word] : system_.variables) {
      const Range variable = system_.variable_at(address);
      const Address start = pieces_[kSystemVariables].start;
      add_node(kSystemVariables, {variable.start - start, variable.end - start});
    }
    for (const PieceIndex index : {kLowSettings, kHighSettings}) {
      for (int at = 0; at < pieces_[index].size(); ++at) add_node(index, {at, at + 1});
    }
    for (const char* cell : {"b.main", "b.start", "b.music", "b.uncaught", "b.grow-heap"}) {
      add_node(program_.boot_record, {system_[cell], system_[cell] + 2});
    }
    for (PieceIndex index = kFirstCompiled; index < program_.count(); ++index) {
      if (pieces_[index].has_code_field()) add_node(index, {0, kCodeField});
    }
    std::map<PieceIndex, std::vector<Range>> definitions;
    for (const Word& word : program_.words) {
      if (word.code_piece == kNoPiece || word.size == 0) continue;
      const Piece& piece = pieces_[word.code_piece];
      if (!piece.is_code() || word.code + word.size > piece.end) continue;
      const int offset = word.code - piece.start;
      definitions[word.code_piece].push_back({offset, offset + word.size});
    }
    for (auto& [index, parts] : definitions) {
      std::ranges::stable_sort(parts, std::greater{}, &Range::size);
      // A package may have put code of its own before a definition, which runs on into it.
      if (parts.size() == 1 || parts.front().size() != pieces_[index].size()) continue;
      for (const Range& part : parts) add_node(index, part);
    }
  }

  void visit(int node, int parent) {
    if (nodes_[node].reached) return;
    nodes_[node].reached = true;
    nodes_[node].parent = parent;
    pending_.push_back(node);
  }

  void visit_offset(PieceIndex index, int offset, int parent) {
    const bool inside = offset >= 0 && offset < pieces_[index].size();
    visit(inside ? node_at_[index][offset] : index, parent);
  }

  void visit_address(Address address, int parent) {
    for (const PieceIndex index : {kSystemVariables, kLowSettings, kHighSettings}) {
      if (pieces_[index].holds(address))
        visit_offset(index, address - pieces_[index].start, parent);
    }
  }

  void drain() {
    do {
      for (; !pending_.empty(); pending_.pop_front()) take_node(pending_.front());
      for (const Address address : reach_.runtime.take_variables()) {
        if (pieces_[kSystemVariables].holds(address)) visit_address(address, kNoNode);
      }
    } while (!pending_.empty());
  }

  void take_node(int node) {
    const PieceIndex index = nodes_[node].piece;
    visit(index, node);
    if (node == index) take_piece(index);
    const Range offsets = nodes_[node].offsets;
    for (int at = offsets.start; at < offsets.end; ++at) {
      const int owner = node_at_[index][at];
      if (owner == node) take_byte(node, at);
      if (node != index && pieces_[index].is_code()) visit(owner, node);  // Its quotations.
    }
  }

  void take_piece(PieceIndex index) {
    Need& need = reach_.needs[index];
    need.needed = true;
    const Contents& contents = study_.contents[index];
    Dependence dependence = find_dependence(study_, index);
    if ((contents.irregular() || index == kHeap) && index != kSystemVariables) {
      need.pinned = true;
      for (const Reference& reference : contents.references) {
        reach_.needs[reference.piece].pinned = true;
      }
    }
    for (const PieceIndex source : dependence.sources) {
      reach_.needs[source].pinned = true;
      visit_offset(source, pieces_[source].is_code() ? 0 : -1, index);
    }
    need.sources = std::move(dependence.sources);
    for (const std::vector<PieceIndex>& bond : dependence.bonds) {
      if (std::ranges::any_of(bond, [&](PieceIndex each) { return is_unbonded(each); })) continue;
      for (const PieceIndex member : bond) {
        const auto [first, other] = std::minmax({leader(bond.front()), leader(member)});
        reach_.needs[other].group = first;
        reach_.needs[member].pinned = true;
        visit(member, index);
      }
    }
    if (pieces_[index].in_both_banks && pieces_[kBank].size() > 0) visit(kBank, index);
    if (!pieces_[index].own) return;
    has_unseen_xt_ |= uses_tick(index);
    if (const auto word = find_transient_pointer(study_, index)) {
      warn(index, fmt::format("{} seems to keep the address of text from {}, which lasts only "
                              "while the source loads; copy the text",
                              pieces_[index].name, *word));
    }
  }

  // The run-time does not move, so no pass shows what has been computed from one of its xts.
  [[nodiscard]] bool uses_tick(PieceIndex index) const {
    const auto uses = program_.uses.find(index);
    if (uses == program_.uses.end()) return false;
    return std::ranges::any_of(system_.words, [&](const Word& word) {
      return word.name == "'" && uses->second.tokens.contains(word.token);
    });
  }

  [[nodiscard]] bool is_unbonded(PieceIndex index) const {
    return options_.unbonded.contains(index);
  }

  [[nodiscard]] PieceIndex leader(PieceIndex index) const {
    while (reach_.needs[index].group != index) index = reach_.needs[index].group;
    return index;
  }

  void take_byte(int node, int at) {
    const PieceIndex index = nodes_[node].piece;
    const Piece& piece = pieces_[index];
    const Contents& contents = study_.contents[index];
    reach_.needs[index].bytes[at] = true;
    for (auto each = std::ranges::lower_bound(contents.references, at, {}, &Reference::offset);
         each != contents.references.end() && each->offset == at; ++each) {
      visit_offset(each->piece, each->addend, node);
    }
    if (const auto obstacle = find_obstacle(study_, index, at)) refuse(node, *obstacle);
    const Instruction* user = instruction_at(contents.instructions, piece.start + at);
    if (user != nullptr && user->start == piece.start + at) take_instruction(node, *user);
    if (user == nullptr && at + 1 < piece.size() && contents.reference_at(at) == nullptr) {
      take_cell(node, at);
    }
  }

  void take_instruction(int node, const Instruction& instruction) {
    const PieceIndex index = nodes_[node].piece;
    const Piece& piece = pieces_[index];
    const Contents& contents = study_.contents[index];
    const int operand = instruction.end - std::max(instruction.relative_bytes, 2) - piece.start;
    if (contents.reference_at(operand) != nullptr) return;
    const Address value = instruction.target.value_or(instruction.wide.value_or(-1));
    if (instruction.destination()) return reach_.runtime.keep_code(value);
    reach_.runtime.keep_if_xt(value);
    if (instruction.target && system_.runtime.holds(value)) reach_.runtime.keep_around(value);
    if (pieces_[kSystemVariables].holds(value)) visit_address(value, node);
    const Range shared{system_["console-end"], system_["base-stack-top"]};
    if (piece.own && instruction.extended() && shared.holds(value) &&
        !contents.unexplained.contains(operand + 1)) {
      warn(index, fmt::format("{} uses the fixed address ${:04X}, where a cartridge has its "
                              "variables and stacks; use a VARIABLE or BUFFER:",
                              piece.name, value));
    }
  }

  // Among data, what looks like a call or an xt of the run-time is taken for one.
  void take_cell(int node, int at) {
    const PieceIndex index = nodes_[node].piece;
    const Piece& piece = pieces_[index];
    const Address value = cell_at(piece.bytes, at);
    if (pieces_[kSystemVariables].holds(value)) visit_address(value, node);
    const bool large = (piece.own || index == kBank) && piece.size() > kLargeTable;
    if (options_.frugal && large && at >= kCodeField && !program_.xts.contains(value)) return;
    const bool after_call = at > 0 && (piece.bytes[at - 1] == kJsr || piece.bytes[at - 1] == kJmp);
    if (after_call && (at == 1 || !piece.authored)) reach_.runtime.keep_code(value);
    reach_.runtime.keep_if_xt(value);
  }

  void warn(PieceIndex index, std::string text) {
    if (std::ranges::count(reach_.warnings, text, &Remark::text) > 0) return;
    reach_.warnings.push_back({pieces_[index].place, std::move(text)});
  }

  [[noreturn]] void refuse(int node, const Obstacle& obstacle) const {
    std::vector<std::string> path;
    std::string place;
    for (; node != kNoNode; node = nodes_[node].parent) {
      const PieceIndex index = nodes_[node].piece;
      const Piece& piece = pieces_[index];
      if (piece.own && place.empty()) place = piece.place;
      if (index == program_.boot_record) continue;
      if (path.empty() || path.back() != piece.name) path.push_back(piece.name);
    }
    std::ranges::reverse(path);
    path.push_back(obstacle.name);
    throw Refusal{{place, fmt::format("the game needs {} at run time, which {}\nreached by: {}",
                                      obstacle.name, obstacle.what, fmt::join(path, " -> "))}};
  }

  const Study& study_;
  const ReachOptions& options_;
  const System& system_ = study_.system;
  const Program& program_ = study_.program;
  const std::vector<Piece>& pieces_ = program_.pieces;
  std::vector<Node> nodes_;
  std::vector<std::vector<int>> node_at_;  // By piece and offset.
  std::deque<int> pending_;
  bool has_unseen_xt_ = false;
  Reach reach_;
};

}  // namespace

Reach find_reach(const Study& study, const ReachOptions& options) {
  return Search(study, options).run();
}

}  // namespace forthrex::exporting
