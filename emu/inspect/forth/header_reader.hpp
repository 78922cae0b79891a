// Decodes headers by the layout in the descriptor table.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "emu/inspect/forth/descriptor.hpp"
#include "emu/inspect/forth/word.hpp"

namespace forthrex::inspect {

class HeaderReader {
 public:
  HeaderReader(const Machine& machine, const NamedValues& descriptor)
      : machine_(machine), descriptor_(descriptor) {}

  // An entry of the table, or 0.
  [[nodiscard]] std::uint16_t operator[](std::string_view name) const;
  [[nodiscard]] Location place_of(std::uint16_t token) const;

  // Appends the headers from `newest` back for as long as their tokens fall and lie in
  // [first, end), the oldest first. Returns the token at which it stopped.
  std::uint16_t read_chain(std::uint16_t newest, unsigned first, unsigned end,
                           std::vector<Word>& words) const;

 private:
  [[nodiscard]] Word read(std::uint16_t token) const;

  const Machine& machine_;
  const NamedValues& descriptor_;
  // Looked up once, since the ROM has thousands of headers.
  std::uint16_t code_ = (*this)["h.code"];
  std::uint16_t page_ = (*this)["h.page"];
  std::uint16_t size_ = (*this)["h.size"];
  std::uint16_t data_ = (*this)["h.data"];
  std::uint16_t compiler_ = (*this)["h.compiler"];
  std::uint16_t setter_ = (*this)["h.setter"];
  std::uint16_t source_ = (*this)["h.source"];
  std::uint16_t line_ = (*this)["h.line"];
  std::uint16_t kind_ = (*this)["h.kind"];
  std::uint16_t flags_ = (*this)["h.flags"];
  std::uint16_t wordlist_ = (*this)["h.wordlist"];
  std::uint16_t package_ = (*this)["h.package"];
  std::uint16_t name_ = (*this)["h.name"];
  std::uint16_t previous_ = (*this)["h.previous"];
  std::uint16_t window_ = (*this)["window-start"];
  std::uint16_t first_page_ = (*this)["nt>page"];
  std::uint16_t first_in_rom_ = (*this)["first-rom-nt"];
};

}  // namespace forthrex::inspect
