// A macro assembler for the 6809. docs/assembler.md gives the syntax, and docs/dialects.md that of
// the other assemblers whose sources it takes.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::cpu6809 {

enum class Dialect : std::uint8_t { kForthrex, kAs09, kVide, kAsm6809, kLwasm };
inline constexpr std::array<std::string_view, 5> kDialectNames{"forthrex", "as09", "vide",
                                                               "asm6809", "lwasm"};

inline std::string_view name_of(Dialect dialect) {
  return kDialectNames.at(static_cast<std::size_t>(dialect));
}

struct SourceFile {
  std::string name;
  std::vector<std::string> lines;
};

// These read the file that `name` means in the file `from`.
// They throw std::runtime_error with the cause if they cannot.
using IncludeReader = std::function<SourceFile(const std::string& name, const std::string& from)>;
using BinaryReader =
    std::function<std::vector<std::uint8_t>(const std::string& name, const std::string& from)>;

// What other assemblers take from their command line or their settings.
struct Presets {
  std::map<std::string, std::int64_t> symbols{};
  std::optional<std::uint8_t> direct_page{};
  bool may_optimise = true;  // Otherwise as09's `opt` is off, and stays off.
};

struct AssemblyOptions {
  std::optional<Dialect> dialect = Dialect::kForthrex;  // With none, it is detected.
  bool made_in_vide = false;                            // Tips the detection.
  Presets presets{};
  BinaryReader read_binary{};
};

struct AssemblyError {
  std::string file;
  std::size_t line = 0;  // For a macro's line, that of the outermost call.
  std::string message;
  std::string text;  // The line, with a macro's arguments filled in.
};

struct Assembly {
  std::vector<std::uint8_t> bytes;
  std::map<std::string, std::int64_t, std::less<>> symbols;  // A local label is `global.name`.
  std::set<std::string, std::less<>> equates;                // The symbols that are not labels.
  std::string listing;
  std::vector<AssemblyError> errors;  // If there are any, the rest is incomplete.
  std::vector<AssemblyError> warnings;
  Dialect dialect = Dialect::kForthrex;
  std::vector<std::string> files;  // The source, and each that it includes.
};

Assembly assemble(const SourceFile& source, const IncludeReader& read_include = {},
                  const AssemblyOptions& options = {});

}  // namespace forthrex::cpu6809
