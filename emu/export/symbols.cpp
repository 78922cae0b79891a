#include "emu/export/symbols.hpp"

#include <fmt/core.h>

#include <cctype>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::exporting {
namespace {

// The assembler's names have only letters, digits and underscores.
std::string symbol_name(const std::string& word) {
  std::string name;
  for (const char c : word) name += std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '_';
  const bool is_register =
      std::string_view(" A B D X Y U S CC DP PC PCR ").find(' ' + host::upper_case(name) + ' ') !=
      std::string_view::npos;
  return is_register || std::isdigit(static_cast<unsigned char>(name[0])) != 0 ? '_' + name : name;
}

}  // namespace

std::string list_symbols(const System& system, const Reach& reach, const Program& last,
                         const Image& image) {
  std::map<Address, std::string> lines;
  std::set<std::string> taken;
  const auto add = [&](const std::string& word, Address address) {
    if (word.empty() || word.starts_with("(code ") || word.starts_with("(data ") ||
        lines.contains(address)) {
      return;
    }
    std::string name = symbol_name(word);
    if (!taken.insert(name).second) name += fmt::format("_{:04X}", address);
    lines[address] =
        fmt::format("{:<23} equ ${:04X}{}\n", name, address, name == word ? "" : "  ; " + word);
  };
  // The game's words come first, and the newest of them, so that they keep their names.
  for (PieceIndex index = last.count() - 1; index >= kFirstCompiled; --index) {
    const Piece& piece = last.pieces[index];
    const std::optional<Address> start = image.starts[index];
    if (!start || piece.size() == 0) continue;
    add(piece.name, *start + (piece.has_code_field() && piece.has_data() ? kCodeField : 0));
  }
  for (const auto& [address, word] : system.runtime_words) {
    if (reach.runtime.has(address)) add(word->name, address);
  }
  for (const auto& [address, word] : system.variables) add(word->name, address);
  std::string text;
  for (const auto& [address, line] : lines) text += line;
  return text;
}

}  // namespace forthrex::exporting
