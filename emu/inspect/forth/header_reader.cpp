#include "emu/inspect/forth/header_reader.hpp"

#include <algorithm>

namespace forthrex::inspect {
namespace {

// A token's high byte gives the page, and its low byte one of 256 places in it.
constexpr unsigned kHeaderUnit = kForthPageSize / 256;
constexpr int kLongestName = 63;

}  // namespace

std::uint16_t HeaderReader::operator[](std::string_view name) const {
  const auto found = descriptor_.find(name);
  return found != descriptor_.end() ? found->second : 0;
}

Location HeaderReader::place_of(std::uint16_t token) const {
  return in_page(static_cast<std::uint16_t>((*this)["window-start"] + (token & 0xFF) * kHeaderUnit),
                 static_cast<std::uint8_t>((token >> 8) + (*this)["nt>page"]));
}

Word HeaderReader::read(std::uint16_t token) const {
  Word word;
  word.token = token;
  word.header = place_of(token);
  const auto byte = [&](std::string_view field) {
    return byte_at(machine_, word.header + (*this)[field]);
  };
  const auto cell = [&](std::string_view field) {
    return cell_at(machine_, word.header + (*this)[field]);
  };
  const Location name = word.header + (*this)["h.name"];
  for (int offset = 1; offset <= std::min<int>(byte_at(machine_, name), kLongestName); ++offset) {
    const std::uint8_t c = byte_at(machine_, name + offset);
    word.name += c < ' ' || c == 0x7F ? '?' : static_cast<char>(c);
  }
  const std::uint8_t page = byte("h.page");
  word.code = {cell("h.code")};
  if (page != 0 && word.code.address / kForthPageSize == word.header.address / kForthPageSize) {
    word.code.page = page;
  }
  word.xt = page == 0 ? word.code.address : token;
  word.size = cell("h.size");
  word.data = cell("h.data");
  word.compiler = cell("h.compiler");
  word.setter = cell("h.setter");
  word.source = cell("h.source");
  word.line = cell("h.line");
  word.kind_number = byte("h.kind");
  word.flags = byte("h.flags");
  word.wordlist = byte("h.wordlist");
  word.package = byte("h.package");
  word.in_rom = token >= (*this)["first-rom-nt"];
  return word;
}

std::uint16_t HeaderReader::read_chain(std::uint16_t newest, unsigned first, unsigned end,
                                       std::vector<Word>& words) const {
  const auto start = static_cast<std::ptrdiff_t>(words.size());
  while (newest >= first && newest < end) {
    words.push_back(read(newest));
    end = newest;
    newest = cell_at(machine_, words.back().header + (*this)["h.previous"]);
  }
  std::reverse(words.begin() + start, words.end());
  return newest;
}

}  // namespace forthrex::inspect
