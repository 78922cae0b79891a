// A read-only view of the Forth's dictionary. It takes every layout from the descriptor table, and
// trusts nothing in RAM: a program may have written anything there.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/forth/descriptor.hpp"
#include "emu/inspect/forth/word.hpp"

namespace forthrex::inspect {

struct PackageIndex;

class ForthView {
 public:
  // Nothing unless the cartridge is the Forth.
  [[nodiscard]] static std::optional<ForthView> open(const Machine& machine);

  // Reads the user's headers and the search order again, and returns true, if they have changed.
  bool refresh(const Machine& machine);
  [[nodiscard]] std::uint64_t revision() const { return revision_; }
  // The chain of the user's headers is broken, so some are missing.
  [[nodiscard]] bool damaged() const { return damaged_; }

  // Every header, the oldest first. Pointers to them last until refresh() returns true.
  [[nodiscard]] std::span<const Word> words() const { return words_; }
  [[nodiscard]] std::span<const Word> user_words() const { return words().subspan(rom_words_); }
  [[nodiscard]] const Word* by_token(std::uint16_t token) const;
  [[nodiscard]] const Word* by_xt(std::uint16_t xt) const;
  // The words that the Forth could find now. Where two have one name, its choice comes first.
  [[nodiscard]] std::vector<const Word*> visible_words() const;
  [[nodiscard]] const Word* find(std::string_view name) const;
  // The ROM's oldest word of this name, whatever the search order. Null if there is none.
  [[nodiscard]] const Word* system_word(std::string_view name) const;
  // Whether the word has the flag that the Forth's constant FLAG-flag names.
  [[nodiscard]] bool has_flag(const Word& word, std::string_view flag) const;

  // A constant's value or a variable's address, by its name in lower case: from the descriptor
  // table, or else the oldest such word in ROM, whatever its package or wordlist.
  [[nodiscard]] std::optional<std::uint16_t> value_of(std::string_view name) const;
  // The cell in such a variable.
  [[nodiscard]] std::optional<std::uint16_t> fetch(const Machine& machine,
                                                   std::string_view name) const;
  [[nodiscard]] const NamedValues& descriptor() const { return descriptor_; }

  [[nodiscard]] std::string package_name(std::uint8_t package) const;
  [[nodiscard]] std::string wordlist_name(std::uint8_t wordlist) const;
  [[nodiscard]] bool is_loaded(std::uint8_t package) const;
  [[nodiscard]] const PackageIndex& package_index() const { return *package_index_; }

 private:
  ForthView(const Machine& machine, NamedValues descriptor);
  void sort_visible();
  void name_kinds(std::span<Word> words) const;

  NamedValues descriptor_;
  NamedValues values_;
  std::array<std::string, 256> kinds_;
  std::vector<Word> words_;
  std::size_t rom_words_ = 0;
  std::vector<std::size_t> visible_;
  std::shared_ptr<const PackageIndex> package_index_;
  std::vector<std::uint8_t> order_;    // Wordlists, the first searched first.
  std::vector<std::uint16_t> stamps_;  // For each package: when NEEDS named it, or 0.
  std::vector<std::uint8_t> seen_;     // The bytes that the last refresh was made from.
  std::uint64_t revision_ = 0;
  bool damaged_ = false;
};

}  // namespace forthrex::inspect
