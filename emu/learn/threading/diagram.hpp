// The boxes that the threading view draws: a definition, and the code that one of its cells runs.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::learn {

enum class Model : std::uint8_t { Indirect, Direct, Subroutine, Native };
// The words that choose them.
inline constexpr std::array kModelWords{"indirect-threaded", "direct-threaded",
                                        "subroutine-threaded", "native"};
inline constexpr std::array kModelTitles{"Indirect", "Direct", "Subroutine", "Native"};

[[nodiscard]] Model model_of(const inspect::Word& word);

// A cell or an instruction.
struct Box {
  std::uint16_t address = 0;
  std::optional<std::uint16_t> cell;
  std::string label;     // What the cell means, or the instruction.
  std::string source{};  // In native code, the words that have led to it.
};

struct Diagram {
  std::string name;
  Model model = Model::Native;
  int bytes = 0;  // Without the primitives, which all lists share.
  std::vector<Box> boxes;

  [[nodiscard]] std::optional<std::size_t> row_of(std::uint16_t address) const;
};

// Where a cell or a call leads.
struct Routine {
  std::string name;
  std::uint16_t address = 0;
  std::optional<std::uint16_t> code_field;  // What it holds, if the address is one.
  std::vector<std::string> code;            // A long routine's ends with "...".
  std::vector<std::string> next;            // The NEXT that follows the code, if one does.
};

// The symbol's name, but "DOES> in maker" and the like for code that has none of its own.
[[nodiscard]] std::string title_of(const Machine& machine, const inspect::Program& program,
                                   const inspect::Symbol& symbol);
[[nodiscard]] Diagram draw_up(const Machine& machine, const inspect::Program& program,
                              const inspect::Symbol& symbol);
// `model` says what kind of thing the address is: for Indirect, a code field.
[[nodiscard]] Routine routine_at(const Machine& machine, const inspect::Program& program,
                                 inspect::Location at, Model model);
// The model whose NEXT starts here, if one does.
[[nodiscard]] std::optional<Model> next_at(const Machine& machine, inspect::Location at);
// "ldd ,x", with the inner interpreter's routines under their usual names.
[[nodiscard]] std::string instruction_text(const Machine& machine, const inspect::Program& program,
                                           inspect::Location at);

}  // namespace forthrex::learn
