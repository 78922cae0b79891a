// Cuts Forth and assembly into the pieces that the editor colours. It goes by spelling alone.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

enum class Language : std::uint8_t { kForth, kAssembly, kPlain };

[[nodiscard]] Language language_of(const std::string& path);

struct Lexeme {
  enum class Kind : std::uint8_t { kWord, kKeyword, kDefined, kNumber, kString, kComment };

  Kind kind = Kind::kWord;
  std::size_t start = 0;  // In bytes.
  std::size_t size = 0;

  [[nodiscard]] std::string_view in(std::string_view line) const {
    return line.substr(start, size);
  }
};

using Lexemes = std::vector<std::vector<Lexeme>>;  // For each line.

[[nodiscard]] Lexemes lex(std::span<const std::string> lines, Language language);

}  // namespace forthrex::inspect
