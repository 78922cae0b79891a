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
  return in_page(static_cast<std::uint16_t>(window_ + (token & 0xFF) * kHeaderUnit),
                 static_cast<std::uint8_t>((token >> 8) + first_page_));
}

Word HeaderReader::read(std::uint16_t token) const {
  Word word;
  word.token = token;
  word.header = place_of(token);
  const auto byte = [&](std::uint16_t field) { return byte_at(machine_, word.header + field); };
  const auto cell = [&](std::uint16_t field) { return cell_at(machine_, word.header + field); };
  const Location name = word.header + name_;
  for (int offset = 1; offset <= std::min<int>(byte_at(machine_, name), kLongestName); ++offset) {
    const std::uint8_t c = byte_at(machine_, name + offset);
    word.name += c < ' ' || c == 0x7F ? '?' : static_cast<char>(c);
  }
  const std::uint8_t page = byte(page_);
  word.code = {cell(code_)};
  if (page != 0 && word.code.address / kForthPageSize == word.header.address / kForthPageSize) {
    word.code.page = page;
  }
  word.xt = page == 0 ? word.code.address : token;
  word.size = cell(size_);
  word.data = cell(data_);
  word.compiler = cell(compiler_);
  word.setter = cell(setter_);
  word.source = cell(source_);
  word.line = cell(line_);
  word.kind_number = byte(kind_);
  word.flags = byte(flags_);
  word.wordlist = byte(wordlist_);
  word.package = byte(package_);
  word.in_rom = token >= first_in_rom_;
  return word;
}

std::uint16_t HeaderReader::read_chain(std::uint16_t newest, unsigned first, unsigned end,
                                       std::vector<Word>& words) const {
  const auto start = static_cast<std::ptrdiff_t>(words.size());
  while (newest >= first && newest < end) {
    words.push_back(read(newest));
    end = newest;
    newest = cell_at(machine_, words.back().header + previous_);
  }
  std::reverse(words.begin() + start, words.end());
  return newest;
}

}  // namespace forthrex::inspect
