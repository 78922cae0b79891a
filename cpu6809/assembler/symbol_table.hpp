// The names that one pass defines, with each dialect's kind of local label.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "cpu6809/assembler/expression.hpp"

namespace forthrex::cpu6809::assembler {

// A name that a source could not spell, such as that of a numbered label, holds a `~`.
using Symbols = std::map<std::string, Number, std::less<>>;

enum class Definition : std::uint8_t {
  kLabel,
  kPlace,  // `name equ *`: a label, but one that starts no scope.
  kConstant,
  kVariable,
};

class SymbolTable {
 public:
  // `earlier` holds the symbols of the pass before.
  SymbolTable(const Rules& rules, const Symbols& earlier) : rules_(rules), earlier_(earlier) {}

  // lwasm's local names last until a blank line, and asm6809's numbered labels belong to a section.
  void set_context(int context) { context_ = context; }
  void set_section(std::string name) { section_ = std::move(name); }

  // Gives false if the name is taken, though Vide then gives it the new value all the same.
  // Throws LineError if it is no name.
  bool define(std::string_view name, Number number, Definition definition);
  // Defines a name that the assembler has made up.
  void put(const std::string& full_name, Value value);

  [[nodiscard]] std::string shown_name(std::string_view name) const;
  // Its `known` is kNot if there is no such symbol.
  [[nodiscard]] Number find(std::string_view name) const;
  [[nodiscard]] bool defined_yet(std::string_view name) const {
    return symbols_.contains(full_name(name));
  }

  // Gives all the symbols, and puts those that a source could spell in the assembly.
  Symbols finish(Assembly& assembly);

 private:
  [[nodiscard]] std::string full_name(std::string_view name) const;
  [[nodiscard]] std::string numbered_label(std::string_view number, int ahead) const;

  const Rules& rules_;
  const Symbols& earlier_;
  Symbols symbols_;
  std::set<std::string, std::less<>> equates_;
  std::set<std::string, std::less<>> variables_;
  std::string scope_;  // The last global label.
  int context_ = 0;
  std::string section_;
  std::map<std::string, int, std::less<>> uses_;  // Of each numbered label, by section and number.
};

}  // namespace forthrex::cpu6809::assembler
