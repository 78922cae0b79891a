// Reads a package's records through the constants with which its Forth source names their fields.
// Like every reader in this folder, it lasts only until the machine runs or the program is
// refreshed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

// A sum of addresses and offsets, which wraps as the 6809's does.
[[nodiscard]] constexpr std::uint16_t wrapped(int sum) { return static_cast<std::uint16_t>(sum); }

class Package {
 public:
  // The program must be the Forth.
  Package(const Machine& machine, const Program& program, std::string_view name);

  [[nodiscard]] bool loaded() const { return loaded_; }
  [[nodiscard]] const Machine& machine() const { return machine_; }
  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] const ForthView& forth() const { return *program_.forth(); }
  // Its own headers, if it is loaded.
  [[nodiscard]] std::span<const Word* const> words() const { return words_; }
  [[nodiscard]] const Word* word(std::string_view name) const;

  // A constant's value or a variable's address: the package's own, or else the system's, or 0.
  [[nodiscard]] std::uint16_t operator[](std::string_view name) const;
  // The same for a field that has a word and no constant, like : TASK-RP 4 + ;
  [[nodiscard]] std::uint16_t offset_added_by(std::string_view name) const;
  [[nodiscard]] std::uint16_t fetch(std::string_view variable) const;

  // From now on, addresses in the window are in the page of this word.
  void use_page_of(std::string_view name);
  [[nodiscard]] Location place(int address) const;
  [[nodiscard]] std::uint16_t cell(int address) const;
  [[nodiscard]] std::uint16_t cell(int record, std::string_view field) const;
  [[nodiscard]] std::uint8_t byte(int address) const;
  [[nodiscard]] std::uint8_t byte(int record, std::string_view field) const;
  [[nodiscard]] std::uint16_t header_cell(const Word& word, std::string_view field) const;
  [[nodiscard]] std::uint8_t header_byte(const Word& word, std::string_view field) const;
  // "?" if the token is no word's.
  [[nodiscard]] std::string name_of(std::uint16_t token) const;

  // A linked list's records, up to a link of 0, a record seen before or one that is not `sound`.
  [[nodiscard]] std::vector<std::uint16_t> chain(
      std::uint16_t first, int link_offset, std::size_t most,
      const std::function<bool(std::uint16_t)>& sound = {}) const;

 private:
  const Machine& machine_;
  const Program& program_;
  std::vector<const Word*> words_;
  std::unordered_map<std::string_view, std::uint16_t> values_;
  Location window_;
  bool loaded_ = false;
};

}  // namespace forthrex::inspect
