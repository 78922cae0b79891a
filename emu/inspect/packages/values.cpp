#include "emu/inspect/packages/values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "emu/inspect/forth/stacks.hpp"

namespace forthrex::inspect {
namespace {

constexpr int kMostCharacters = 80;
constexpr int kMostElements = 32;
constexpr int kMostBytesOfElement = 8;

}  // namespace

std::string cell_text(std::uint16_t cell, const Program& program) {
  const std::string hint = cell > 0xFF ? hint_for(cell, program) : "";
  return hint.empty() ? std::to_string(static_cast<std::int16_t>(cell))
                      : fmt::format("{} ({})", hex(cell), hint);
}

std::string float_text(const Machine& machine, std::uint16_t address) {
  const std::uint32_t bits =
      std::uint32_t{machine.peek16(address)} << 16 | machine.peek16(wrapped(address + kCellSize));
  return fmt::format("{}", std::bit_cast<float>(bits));
}

std::string string_text(const Package& package, int address, int length) {
  std::string text = "\"";
  for (int offset = 0; offset < std::min(length, kMostCharacters); ++offset) {
    const std::uint8_t c = package.byte(address + offset);
    if (c < ' ' || c > '~') {
      text += fmt::format("\\x{:02X}", c);
    } else {
      text += c == '"' || c == '\\' ? "\\" : "";
      text += static_cast<char>(c);
    }
  }
  return text + (length > kMostCharacters ? "\"..." : "\"");
}

std::string elements_text(const Package& package, int address, int count, int width) {
  std::string text;
  for (int index = 0; index < std::min(count, kMostElements); ++index) {
    const int at = address + index * width;
    text += index > 0 ? " " : "";
    if (width == 1) {
      text += std::to_string(package.byte(at));
    } else if (width == kCellSize) {
      text += cell_text(package.cell(at), package.program());
    } else {
      text += '$';
      for (int offset = 0; offset < std::min(width, kMostBytesOfElement); ++offset) {
        text += fmt::format("{:02X}", package.byte(at + offset));
      }
      text += width > kMostBytesOfElement ? "..." : "";
    }
  }
  return count > kMostElements ? text + " ..." : text;
}

std::string data_text(const Package& package, int address, int bytes) {
  const int width = bytes % kCellSize == 0 ? kCellSize : 1;
  return elements_text(package, address, bytes / width, width);
}

std::string counted(int count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Holders::Holders(const Package& package) {
  const auto words = package.loaded() ? package.forth().user_words() : std::span<const Word>();
  for (auto word = words.rbegin(); word != words.rend(); ++word) {
    // A constant is the best name, since it lasts; and then the oldest.
    if (word->kind == "constant") {
      words_[word->data] = &*word;
    } else if (word->kind == "value" || word->kind == "variable" || word->kind == "defer") {
      const Word*& holder = words_[package.cell(word->data)];
      holder = holder != nullptr && holder->kind == "constant" ? holder : &*word;
    }
  }
}

std::string Holders::name_of(std::uint16_t cell) const {
  const auto found = words_.find(cell);
  if (found == words_.end()) {
    return "";
  }
  return found->second->name + (found->second->kind == "variable" ? " @" : "");
}

std::vector<std::uint16_t> Holders::cells() const {
  std::vector<std::uint16_t> held;
  held.reserve(words_.size());
  for (const auto& [cell, word] : words_) {
    held.push_back(cell);
  }
  return held;
}

}  // namespace forthrex::inspect
