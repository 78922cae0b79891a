#include "cpu6809/assembler/rules.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::pair<std::string_view, bool Rules::*> kPragmas[] = {
    {"6800compat", &Rules::has_6800_instructions},    {"6809conv", &Rules::has_d_instructions},
    {"autobranchlength", &Rules::lengthens_branches}, {"cescapes", &Rules::escapes},
    {"condundefzero", &Rules::undefined_is_false},    {"dollarlocal", &Rules::dollar_is_local},
    {"forwardrefmax", &Rules::forward_takes_longest}, {"index0tonone", &Rules::zero_is_no_offset},
    {"newsource", &Rules::blanks_in_operands},        {"pcaspcr", &Rules::pc_means_pcr},
};

// These concern listings, warnings or linking, or allow what is allowed here anyway.
constexpr std::string_view kIdlePragmas[] = {"6809",       "6309",       "c",
                                             "cc",         "cd",         "ct",
                                             "expandcond", "export",     "importundefexport",
                                             "list",       "listcode",   "operandsizewarning",
                                             "shadow",     "undefextern"};

// The pragma's name in kPragmas, and whether it is turned on.
std::pair<std::string_view, bool> spell_out(std::string_view pragma) {
  const bool on = !pragma.starts_with("no");
  if (!on) pragma.remove_prefix(2);
  if (pragma == "dollarnotlocal") return {"dollarlocal", !on};
  if (pragma == "oldsource") return {"newsource", !on};
  return {pragma, on};
}

bool Rules::*find_pragma(std::string_view name) {
  for (const auto& [each, flag] : kPragmas) {
    if (each == name) return flag;
  }
  return nullptr;
}

}  // namespace

Rules rules_of_pure_as09() {
  return {.dialect = Dialect::kAs09,
          .language = kPureAs09,
          .undefined_is_false = true,
          .jumps = Jumps::kAs09,
          .lengthens_branches = true,
          .forward_takes_longest = true,
          .pc_means_pcr = true};
}

Rules rules_of(Dialect dialect) {
  switch (dialect) {
    case Dialect::kAs09:
    case Dialect::kVide:
      return {.dialect = dialect,
              .language = kExtendedAs09,
              .bare_comments = true,
              .truncates = true,
              .undefined_is_false = true,
              .branches_count_from_end = dialect == Dialect::kVide,
              .jumps = Jumps::kVide,
              .lengthens_branches = true,
              .forward_takes_longest = true,
              .pc_means_pcr = true,
              .has_6800_instructions = true,
              .gap_byte = 0x12};  // NOP
    case Dialect::kAsm6809:
      return {.dialect = dialect,
              .language = kAsm6809,
              .bare_comments = true,
              .truncates = true,
              .undefined_is_false = true,
              .gap_byte = 0};
    case Dialect::kLwasm:
      return {.dialect = dialect,
              .language = kLwasm,
              .bare_comments = true,
              .blanks_in_operands = false,
              .escapes = false,
              .dollar_is_local = true,
              .forward_takes_longest = true,
              .gap_byte = 0};
    default: return {};
  }
}

bool apply_pragma(Rules& rules, std::string_view pragma) {
  const auto [name, on] = spell_out(pragma);
  const auto flag = find_pragma(name);
  if (flag == nullptr) return std::ranges::find(kIdlePragmas, name) != std::end(kIdlePragmas);
  rules.*flag = on;
  rules.jumps = rules.lengthens_branches ? Jumps::kShortest : Jumps::kAsWritten;
  return true;
}

bool pragma_is_set(const Rules& rules, std::string_view pragma) {
  const auto [name, on] = spell_out(pragma);
  const auto flag = find_pragma(name);
  return flag != nullptr ? rules.*flag == on : name == "6809" && on;
}

}  // namespace forthrex::cpu6809::assembler
