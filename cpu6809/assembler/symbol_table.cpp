#include "cpu6809/assembler/symbol_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {

std::string SymbolTable::numbered_label(std::string_view number, int ahead) const {
  const std::string key = fmt::format("{}~{}", number, section_);
  const auto uses = uses_.find(key);
  return fmt::format("{}~{}", key, (uses != uses_.end() ? uses->second : 0) + ahead);
}

std::string SymbolTable::full_name(std::string_view name) const {
  if (name.empty()) return {};
  if (is_digit(name.front())) {
    return numbered_label(name.substr(0, name.size() - 1), lower_case(name).back() == 'f' ? 1 : 0);
  }
  if (!rules_.is(kLwasm)) return std::string(name.starts_with('.') ? scope_ : "").append(name);
  const bool local = name.find_first_of(rules_.dollar_is_local ? "@?$" : "@?") != std::string::npos;
  return local ? fmt::format("{}~{}", name, context_) : std::string(name);
}

std::string SymbolTable::shown_name(std::string_view name) const {
  const std::string full = full_name(name);
  return full.find('~') == std::string::npos ? full : std::string(name);
}

bool SymbolTable::define(std::string_view name, Number number, Definition definition) {
  number.known = std::max(number.known, Known::kEarlier);
  if (name.empty()) throw LineError("a name in column 0 is missing");
  if (rules_.is(kAsm6809) && (name == "!" || std::ranges::all_of(name, is_digit))) {
    if (name == "!") name = "0";
    symbols_[numbered_label(name, 1)] = number;
    ++uses_[fmt::format("{}~{}", name, section_)];
    return true;
  }
  if (name_length(name, rules_) != name.size()) {
    throw LineError(fmt::format("'{}' is not a valid name", name));
  }
  if (definition == Definition::kLabel && !name.starts_with('.')) scope_ = name;
  const std::string full = full_name(name);
  const auto [entry, is_new] = symbols_.emplace(full, number);
  const bool is_variable = definition == Definition::kVariable;
  // Sources for the others include one file of equates twice, and get away with it.
  const bool harmless = rules_.is(kExtendedAs09 | kAsm6809) && entry->second.value == number.value;
  if (!is_new && !harmless && !(is_variable && variables_.contains(full))) {
    if (!rules_.is(kExtendedAs09)) return false;
    symbols_.emplace(full + "~first", entry->second);
    entry->second = number;
    return false;
  }
  if (is_variable) variables_.insert(full);
  if (is_new && definition >= Definition::kConstant) equates_.insert(full);
  entry->second = number;
  return true;
}

void SymbolTable::put(const std::string& full_name, Value value) {
  symbols_[full_name] = {value, Known::kEarlier};
  equates_.insert(full_name);
}

Number SymbolTable::find(std::string_view name) const {
  const std::string full = full_name(name);
  if (const auto found = symbols_.find(full); found != symbols_.end()) return found->second;
  // A name that Vide lets be defined twice has its first value until the second definition.
  auto found = earlier_.find(full + "~first");
  if (found == earlier_.end()) found = earlier_.find(full);
  if (found == earlier_.end()) return {0, Known::kNot};
  return {found->second.value, Known::kLater, found->second.exact};
}

Symbols SymbolTable::finish(Assembly& assembly) {
  for (const auto& [name, number] : symbols_) {
    if (name.find_first_of("~{") != std::string::npos || name.starts_with("__6809")) continue;
    assembly.symbols.emplace_hint(assembly.symbols.end(), name, number.value);
  }
  assembly.equates = std::move(equates_);
  return std::move(symbols_);
}

}  // namespace forthrex::cpu6809::assembler
