#include "emu/export/pruning.hpp"

#include <algorithm>
#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/export/layout.hpp"
#include "emu/files/io/letter_case.hpp"
#include "emu/session/forth_runner.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::exporting {
namespace {

using Names = std::map<std::string, int>;  // With how often each occurs.

// A name that ends a string counts without its quote, since it may be looked up.
void add_names(std::string_view text, bool strings_only, Names& names) {
  constexpr std::string_view kBlanks = " \t\n";
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find_first_of(kBlanks, start), text.size());
    const std::string name = host::lower_case(std::string(text.substr(start, end - start)));
    if (name.ends_with('"')) ++names[name.substr(0, name.size() - 1)];
    if (!strings_only) ++names[name];
  }
}

// The ordinary Forth shows which files the game includes.
Names names_in_game(const host::SharedSource& game) {
  Machine machine(builtin_bios(), builtin_forth_cartridge());
  host::ForthSession session;
  host::CapturingTerminal terminal;
  session.queue_text("export", "true constant exporting");
  session.queue(game);
  run_forth(machine, session, terminal, {.max_cycles = kMostCycles});
  Names names;
  for (const host::SharedSource& source : session.sources().all()) {
    for (const std::string& line : source->lines) add_names(line, false, names);
  }
  return names;
}

// A package may compile differently if another is there, which it then names in a string.
Packages company_of(const Word& package, const std::vector<const Word*>& wanted) {
  Names names;
  for (const auto& [file, text] : builtin_forth_sources()) {
    if (file.starts_with("packages/" + package.name + '/')) add_names(text, false, names);
  }
  Packages company{package.token};
  for (const Word* other : wanted) {
    if (names.contains(other->name + '"')) company.insert(other->token);
  }
  return company;
}

// Pieces that follow each other and must stay together.
struct Group {
  std::vector<PieceKey> keys;
  int size = 0;  // With the gaps of the second pass.
  bool kept = false;
};

class PackageStudy {
 public:
  PackageStudy(const Compiler& compiler, const Packages& packages)
      : first_(compiler.compile_packages(first_plan(compiler.system()), packages)) {
    const System& system = compiler.system();
    const Instructions instructions = find_instructions(first_, system);
    ties_ = find_ties(first_, system, instructions);
    const Compilation moved =
        compiler.compile_packages(moved_plan(system, first_, ties_), packages);
    references_ = find_references(first_, moved, system, instructions);
    group_pieces();
    const std::vector<std::uint8_t>& code = first_.paged_code;
    for (std::size_t at = 0; at + 1 < std::min(code.size(), moved.paged_code.size()); ++at) {
      if (code[at] != moved.paged_code[at] || code[at + 1] != moved.paged_code[at + 1]) {
        keep_cell(code[at] << 8 | code[at + 1]);
      }
    }
    for (const Reference& reference : references_.all) {
      if (!first_.piece_at(reference.site)) keep(reference.piece);
    }
  }

  std::vector<Group> groups(const Names& names, const Names& in_packages) {
    for (const Word& word : first_.words) {
      keep_cell(word.compiler);
      keep_cell(word.setter);
      // An optimiser knows its word by its address, which a dropped word shares with others.
      const auto uses = in_packages.find(host::lower_case(word.name));
      const bool optimised = word.compiler != 0 && uses != in_packages.end() && uses->second > 1;
      if (optimised || names.contains(host::lower_case(word.name))) keep_word(word);
    }
    for (std::size_t index = 0; index < first_.pieces.size(); ++index) {
      const Piece& piece = first_.pieces[index];
      const bool data = piece.kind != PieceKind::kCode && piece.size() > 0;
      const bool large = groups_[group_of_[index]].size + kMargin > kDroppedRoom;
      if (piece.used || data || large || piece.key.first == 0) keep(index);
    }
    while (!pending_.empty()) {
      const Piece& piece = first_.pieces[pending_.back()];
      pending_.pop_back();
      for (const Reference& reference : references_.all) {
        if (piece.holds(reference.site)) keep(reference.piece);
      }
      for (const auto& [site, token] : references_.tokens) {
        if (piece.holds(site)) keep_cell(token);
      }
    }
    return groups_;
  }

 private:
  void group_pieces() {
    std::vector<bool> joined(first_.pieces.size());
    for (const auto& [from, to] : ties_) {
      for (std::size_t index = from + 1; index <= to; ++index) joined[index] = true;
    }
    for (std::size_t index = 0; index < joined.size(); ++index) {
      const Piece& piece = first_.pieces[index];
      if (!joined[index]) groups_.emplace_back();
      groups_.back().keys.push_back(piece.key);
      groups_.back().size += piece.size() + (piece.size() > 0 ? kGap : 0);
      group_of_.push_back(groups_.size() - 1);
    }
  }

  void keep(std::size_t piece) {
    const std::size_t group = group_of_[piece];
    if (std::exchange(groups_[group].kept, true)) return;
    for (std::size_t index = 0; index < group_of_.size(); ++index) {
      if (group_of_[index] == group) pending_.push_back(index);
    }
  }

  void keep_address(Address address) {
    if (const auto piece = first_.piece_at(address)) keep(*piece);
  }

  void keep_word(const Word& word) {
    keep_address(word.code);
    keep_address(word.data);
  }

  // An address or a name token.
  void keep_cell(Address value) {
    keep_address(value);
    const auto word = std::ranges::lower_bound(first_.words, value, {}, &Word::token);
    if (word != first_.words.end() && word->token == value) keep_word(*word);
  }

  Compilation first_;
  Ties ties_;
  References references_;
  std::vector<Group> groups_;
  std::vector<std::size_t> group_of_;  // By piece.
  std::vector<std::size_t> pending_;
};

}  // namespace

Presets find_presets(const Compiler& compiler, const host::SharedSource& game) {
  const System& system = compiler.system();
  Names names = names_in_game(game);
  const Names game_names = names;
  Names in_packages;
  for (const auto& [file, text] : builtin_forth_sources()) {
    add_names(text, true, names);
    add_names(text, false, in_packages);
  }

  std::map<PieceKey, Group> groups;
  std::vector<const Word*> wanted;
  for (const Word& word : system.words) {
    const bool package = word.kind == system["package-kind"] && word.name != "assembler";
    if (!package || !(game_names.contains(word.name) || compiler.packages().contains(word.token)))
      continue;
    wanted.push_back(&word);
    for (const Group& group :
         PackageStudy(compiler, company_of(word, wanted)).groups(names, in_packages)) {
      groups.try_emplace(group.keys.front(), group).first->second.kept |= group.kept;
    }
  }

  Presets presets;
  int low_room = first_plan(system).areas.at(Area::kLowRom).size() - kMargin;
  for (const auto& [first, group] : groups) {
    if (first.first == 0 || (group.kept && group.size > low_room)) continue;
    if (group.kept) low_room -= group.size;
    for (const PieceKey& key : group.keys) {
      presets[key] = {group.kept ? Area::kLowRom : Area::kDropped, key == first};
    }
  }
  return presets;
}

}  // namespace forthrex::exporting
