// What is known of the program in a machine: its names and, if it is the Forth, its dictionary.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "emu/inspect/expression.hpp"
#include "emu/inspect/forth/forth_view.hpp"
#include "emu/inspect/source/source_map.hpp"
#include "emu/inspect/symbols.hpp"

namespace forthrex::inspect {

class Program {
 public:
  explicit Program(const Machine& machine, std::vector<Symbol> extra_symbols = {},
                   std::optional<SourceMap> map = {});

  // Reads the dictionary again, and returns true, if it has changed.
  bool refresh(const Machine& machine);
  // The same for the compiler's record. Call it while the compiler is at rest.
  bool read_record(const Machine& machine, const host::SourceTable& sources);

  [[nodiscard]] const SourceMap& source_map() const { return map_; }
  [[nodiscard]] const Symbols& symbols() const { return symbols_; }
  // Null unless the cartridge is the Forth.
  [[nodiscard]] const ForthView* forth() const { return forth_ ? &*forth_ : nullptr; }
  // PC; but where one threaded list enters another through DOCOL, the xt that it enters.
  [[nodiscard]] std::uint16_t entry_point(const cpu6809::Registers& registers) const;

 private:
  void gather_symbols();

  std::vector<Symbol> fixed_;
  std::optional<ForthView> forth_;
  Symbols symbols_;
  SourceMap map_;
  std::optional<std::uint64_t> map_revision_;  // The dictionary's, when the map was made.
  struct Docol {
    std::optional<std::uint16_t> address;
    std::optional<std::uint16_t> called;  // IP, when the caller is a subroutine call.
  };
  std::array<Docol, 2> docols_{};
};

// The place that a name or an expression means, as code or as data. Throws BadInput.
[[nodiscard]] Location find_code(std::string_view text, const Scene& scene);
[[nodiscard]] Location find_data(std::string_view text, const Scene& scene);

}  // namespace forthrex::inspect
