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
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

// A sum of addresses and offsets, which wraps as the 6809's does.
[[nodiscard]] constexpr std::uint16_t wrapped(int sum) { return static_cast<std::uint16_t>(sum); }

struct PackageWords;

class Package {
 public:
  // The program must be the Forth.
  Package(const Machine& machine, const Program& program, std::string_view name);

  [[nodiscard]] bool loaded() const { return own_ != nullptr; }
  [[nodiscard]] const Machine& machine() const { return machine_; }
  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] const ForthView& forth() const { return *program_.forth(); }
  // Its own headers, if it is loaded.
  [[nodiscard]] std::span<const Word> words() const;
  // Its own and then the user's, by a constant of its such as CLASS-KIND.
  [[nodiscard]] std::vector<const Word*> words_of_kind(std::string_view kind) const;
  [[nodiscard]] const Word* word(std::string_view name) const;

  // A constant's value or a variable's address: the package's own, or else the system's, or 0.
  [[nodiscard]] std::uint16_t operator[](std::string_view name) const;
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
  const PackageWords* own_ = nullptr;  // Null unless it is loaded.
  Location window_;
};

}  // namespace forthrex::inspect
