// What an assembler or a linker has said about a program: the names of its addresses, and the
// source lines that its code came from.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::host {

struct DebugSymbol {
  enum class Kind : std::uint8_t {
    kLabel,    // The address of a routine, a table or a variable.
    kLocal,    // A label inside a routine, which a profile counts as part of that routine.
    kEquate,   // Given by `equ`: an address, or a number such as a width.
    kUnknown,  // The file does not tell labels from equates.
  };

  std::string name;
  std::uint16_t address = 0;
  Kind kind = Kind::kLabel;
  std::optional<std::uint8_t> bank{};  // Only if the file says.

  // Whether the address should be shown under this name. An equate is taken for an address only
  // from $C800 up, where RAM, the chips and the BIOS are.
  [[nodiscard]] bool names_address() const { return kind != Kind::kEquate || address >= 0xC800; }
};

// A stretch of code or data, and the line that made it. Where a listing does not say which line of
// which source that was, `file` and `line` are those of the listing itself.
struct DebugLine {
  std::uint16_t address = 0;
  std::uint16_t size = 0;
  std::string file;  // A path that can be opened, if the file is still there.
  std::size_t line = 0;
  std::string text;  // As listed. For a line of C, it is the assembly that came from that line.
  std::optional<std::uint8_t> bank{};
};

struct DebugInfo {
  std::vector<DebugSymbol> symbols;   // Labels first, so the first at an address is its best name.
  std::vector<DebugLine> lines;       // In order of address.
  std::vector<std::string> files;     // Those that were read.
  std::vector<std::string> problems;  // Each is "file:line: cause", for the user.

  // As spelled, or else in any letter case, or else with the `_` that C compilers put in front.
  [[nodiscard]] const DebugSymbol* find(std::string_view name) const;
  [[nodiscard]] const DebugLine* line_at(std::uint16_t address) const;
  // The first code of this line, or of the next line that has any. `file` may be a path's end.
  [[nodiscard]] const DebugLine* find_line(std::string_view file, std::size_t line) const;

  // Takes in more, and restores the orders above. Of two symbols with one name and address, the one
  // of known kind stays.
  void merge(DebugInfo more);
};

}  // namespace forthrex::host
