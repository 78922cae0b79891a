// Names for addresses: Forth words, BIOS routines, hardware registers and symbol files.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "emu/inspect/location.hpp"

namespace forthrex::inspect {

enum class Role : std::uint8_t {
  MachineCode,
  Definition,  // Compiled from Forth.
  List,        // An indirect- or direct-threaded definition.
  Primitive,   // What a cell of such a list runs.
  Glue,        // What compiled code calls on its way to a word, such as the far call.
  Data,
};

struct Symbol {
  static constexpr std::uint16_t kUntilNext = 0;

  std::string name;
  Location start;
  std::uint16_t size = kUntilNext;
  Role role = Role::MachineCode;
  std::optional<std::uint16_t> data{};  // Where a Forth variable or value is kept.
  bool system = false;                  // The BIOS, the hardware or the Forth's own ROM.
  bool inlined = false;                 // The compiler copies it into its callers.
  bool findable = true;
  bool placed = true;       // False for a number or a local label, which describes no address.
  std::uint16_t token = 0;  // A Forth word's name token.
};

class Symbols {
 public:
  Symbols() = default;
  // Where two have one name or one start, the earlier wins.
  explicit Symbols(std::vector<Symbol> symbols);

  // In any letter case. Null if there is none.
  [[nodiscard]] const Symbol* find(std::string_view name) const;
  [[nodiscard]] const Symbol* containing(Location location) const;
  // "name", "name+3", or "" if no symbol holds the location.
  [[nodiscard]] std::string name_of(Location location) const;
  // The same, but "$1234" if there is no name.
  [[nodiscard]] std::string describe(Location location) const;

 private:
  [[nodiscard]] const Symbol* containing_in_page(Location location) const;

  std::vector<Symbol> symbols_;
  std::vector<std::uint32_t> by_place_;
  // The profiler asks at every instruction, and programs loop.
  static constexpr std::size_t kAnswers = 4096;
  struct Answer {
    std::optional<Location> location;
    std::int32_t index = -1;
  };
  mutable std::vector<Answer> answers_ = std::vector<Answer>(kAnswers);
  std::unordered_map<std::string, std::uint32_t> by_name_;
};

}  // namespace forthrex::inspect
