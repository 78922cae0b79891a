// One reading of the whole source, in one dialect.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"
#include "cpu6809/assembler/encoder.hpp"
#include "cpu6809/assembler/line_reader.hpp"
#include "cpu6809/assembler/sections.hpp"
#include "cpu6809/assembler/statement.hpp"
#include "cpu6809/assembler/symbol_table.hpp"
#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {

// What all passes and dialects share.
struct Sources {
  const SourceFile& main;
  const IncludeReader& read_include;
  const AssemblyOptions& options;
  std::map<std::pair<std::string, std::string>, SourceFile> includes{};  // By name and includer.
};

// What one pass leaves for the next.
struct History {
  Symbols symbols;
  std::vector<std::size_t> sizes;  // Of each instruction, in order.
  bool is_first = true;
  bool may_shrink = true;  // Once false, sizes only grow, and so must settle.
};

struct Attempt {
  Assembly assembly;
  Symbols symbols;
  std::size_t faults_of_form = 0;  // Lines that another dialect might take.
  std::size_t far_branches = 0;    // They count among those.
  bool abandoned = false;
};

class Pass {
 public:
  Pass(Sources& sources, const Rules& rules, History& history);
  // Abandons the source once it has `too_many` faults of form.
  Attempt run(std::size_t too_many);

 private:
  using Operands = std::vector<std::string_view>;
  struct Directive;
  struct Condition {
    Position position;
    std::size_t depth;  // Of includes and macros.
    bool active;
    bool settled;  // No later branch may be taken.
    bool seen_else;
  };
  struct Structure {
    std::string name;
    Position position;
    Value size = 0;
    std::vector<std::pair<std::string, Value>> fields{};
  };

  // --- pass.cpp
  void process_line();
  bool define_by_line();
  void execute();
  void instruction(std::span<const Opcode> forms);
  [[nodiscard]] bool starts_with_count() const;
  [[noreturn]] void reject_operation() const;
  void list_line();
  void check_ending();

  void define(std::string_view name, Number number, Definition definition);
  [[nodiscard]] bool would_suit_lwasm(std::string_view name) const;
  Number symbol(std::string_view name);
  [[nodiscard]] std::string operand(Field field = Field::kValues) const {
    return take_operand(statement_.rest, field, rules_);
  }
  [[nodiscard]] Value value(std::string_view text) const {
    return evaluate(text, lookup_, rules_).value;
  }
  void emit(Bytes bytes);
  void report(const Position& position, std::string message, std::string text);
  void warn(std::string message);

  // --- blocks.cpp: conditions and macros.
  [[nodiscard]] bool active() const { return conditions_.empty() || conditions_.back().active; }
  bool follow_condition();
  bool test_condition(std::string_view test);
  void begin_macro();
  void record_macro_line();
  bool call_macro();
  void exit_macro(const Operands& operands);

  // --- structures.cpp
  void begin_structure();
  void structure_line();
  void as09_field();
  void lwasm_field();
  void end_structure();
  bool place_structure();

  // --- directives.cpp
  static const Directive* find_directive(std::string_view name, Languages languages);
  bool run_directive();
  void org(const Operands& operands);
  void reorg(const Operands& operands);
  void put(const Operands& operands);
  void section(const Operands& operands);
  void named_section(const Operands& operands);
  void setdp(const Operands& operands);
  void include(const Operands& operands);
  void include_binary(const Operands& operands);
  void end(const Operands& operands);
  void optimise(const Operands& operands);
  void pragma(const Operands& operands);
  void error(const Operands& operands);
  void warning(const Operands& operands);
  void assertion(const Operands& operands);
  void needs_linker(const Operands& operands);
  void ignore(const Operands& /*operands*/) {}
  [[nodiscard]] std::string file_name() const;
  [[nodiscard]] std::string message() const;

  // --- data.cpp
  void fcb(const Operands& operands);
  void fdb(const Operands& operands);
  void rmb(const Operands& operands);
  void zeros(const Operands& operands);
  void fill(const Operands& operands);
  void align(const Operands& operands);
  void cmap(const Operands& operands);
  Bytes bytes_of(std::string_view operand);
  void append_datum(Bytes& bytes, std::string_view operand, int size);
  void emit_copies(std::string_view byte, Value count);
  void reserve(Value count);
  [[nodiscard]] int unit() const;

  Sources& sources_;
  Rules rules_;
  History& history_;
  LineReader reader_;
  Sections sections_;
  SymbolTable symbols_;
  SymbolLookup lookup_;
  Complain complain_;
  Complain complain_of_distance_;
  Attempt result_;

  std::optional<std::uint8_t> direct_page_;
  Value last_org_ = 0;
  Value address_before_org_ = 0;
  bool emitted_ = false;
  std::size_t instructions_ = 0;
  const SourceFile* listed_file_ = nullptr;
  std::map<char, std::uint8_t> character_map_;
  std::map<std::string, std::string, std::less<>> texts_;  // asm6809's symbols that are strings.
  std::map<std::string, std::vector<bool>> saved_pragmas_;

  std::vector<Condition> conditions_;
  std::deque<Macro> definitions_;  // One that is replaced may still be running.
  std::map<std::string, const Macro*, std::less<>> macros_;
  std::optional<Macro> recording_;
  Position recording_position_;
  int recording_depth_ = 0;
  std::optional<Structure> structure_;
  std::map<std::string, Structure, std::less<>> structures_;

  // About the current line.
  Statement statement_;
  std::string operation_;  // In lower case.
  bool line_failed_ = false;
  bool in_condition_ = false;
  Value line_address_ = 0;
  Value star_ = 0;  // What `*` stands for.
  std::optional<Value> line_value_;
  Bytes line_bytes_;
};

}  // namespace forthrex::cpu6809::assembler
