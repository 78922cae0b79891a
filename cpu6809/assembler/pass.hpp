// One reading of the whole source. Passes repeat until the symbols stop changing.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"
#include "cpu6809/assembler/encoder.hpp"
#include "cpu6809/assembler/line_reader.hpp"
#include "cpu6809/assembler/sections.hpp"
#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {

// What one pass leaves for the next.
struct History {
  decltype(Assembly::symbols) symbols;
  std::vector<std::size_t> sizes;  // Of each instruction, in order.
  bool may_shrink = true;          // Once false, sizes only grow, and so must settle.
  std::map<std::pair<std::string, std::string>, SourceFile> includes;  // By name and includer.
};

class Pass {
 public:
  Pass(const SourceFile& source, const IncludeReader& read_include, History& history);
  Assembly run();

 private:
  using Operands = std::vector<std::string_view>;
  struct Directive;
  struct Condition {
    Position position;
    bool active;
    bool settled;  // No later branch may be taken.
    bool seen_else;
  };

  static const Directive* find_directive(std::string_view name);

  void process_line();
  void record_macro_line(std::string_view operation);
  bool follow_condition(const Statement& statement, std::string_view operation);
  void begin_macro(std::string_view name);
  void execute(const Statement& statement, std::string_view operation);
  void instruction(std::span<const Opcode> forms, std::string_view operand);
  void list_line();
  void check_ending();

  [[nodiscard]] std::string full_name(std::string_view name) const;
  void define(std::string_view name, Value value, bool variable);
  Value symbol(std::string_view name);
  [[nodiscard]] Value value(std::string_view text) const { return evaluate(text, lookup_); }
  void emit(Bytes bytes);
  void report(const Position& position, std::string message, std::string text);
  [[nodiscard]] bool active() const { return conditions_.empty() || conditions_.back().active; }

  // The directives, in directives.cpp.
  void org(const Operands& operands);
  void section(const Operands& operands);
  void fcb(const Operands& operands);
  void fdb(const Operands& operands);
  void rmb(const Operands& operands);
  void fill(const Operands& operands);
  void align(const Operands& operands);
  void setdp(const Operands& operands);
  void include(const Operands& operands);
  void error(const Operands& operands);
  void assertion(const Operands& operands);
  void emit_copies(std::string_view byte, Value count);
  bool run_directive(std::string_view name, std::string_view operand);

  const IncludeReader& read_include_;
  History& history_;
  LineReader reader_;
  Sections sections_;
  SymbolLookup lookup_;
  Complain complain_;
  Assembly result_;

  std::set<std::string> variables_;  // The symbols made by `set`.
  std::string scope_;                // The last global label.
  std::optional<std::uint8_t> direct_page_;
  std::vector<Condition> conditions_;
  std::map<std::string, Macro, std::less<>> macros_;
  std::optional<Macro> recording_;
  Position recording_position_;
  std::size_t instructions_ = 0;

  // About the current line.
  bool line_failed_ = false;
  Value line_address_ = 0;
  std::optional<Value> line_value_;
  Bytes line_bytes_;
};

}  // namespace forthrex::cpu6809::assembler
