// Conditional assembly, and the defining and calling of macros.
#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/idioms.hpp"
#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

enum class Step : std::uint8_t { kIf, kElseIf, kElse, kEndIf };

struct Keyword {
  std::string_view name;
  Step step;
  Languages languages;
};

constexpr Keyword kKeywords[] = {
    {"if", Step::kIf, kAll},
    {"ifdef", Step::kIf, kExtendedAs09 | kLwasm},
    {"ifndef", Step::kIf, kExtendedAs09 | kLwasm},
    {"ifeq", Step::kIf, kExtendedAs09 | kLwasm},
    {"ifneq", Step::kIf, kExtendedAs09},
    {"ifne", Step::kIf, kLwasm},
    {"ifgt", Step::kIf, kLwasm},
    {"ifge", Step::kIf, kLwasm},
    {"iflt", Step::kIf, kLwasm},
    {"ifle", Step::kIf, kLwasm},
    {"ifp1", Step::kIf, kLwasm},
    {"ifp2", Step::kIf, kLwasm},
    {"ifpragma", Step::kIf, kLwasm},
    {"ifopt", Step::kIf, kLwasm},
    {"elseif", Step::kElseIf, kExtendedAs09},
    {"elsif", Step::kElseIf, kAsm6809},
    {"else", Step::kElse, kAll},
    {"endif", Step::kEndIf, kAll},
    {"endc", Step::kEndIf, kLwasm},
};

std::vector<std::string> copy_all(const std::vector<std::string_view>& parts) {
  return {parts.begin(), parts.end()};
}

// lwasm knows no quotes or brackets in a macro's arguments.
std::vector<std::string> split_at_every_comma(std::string_view text) {
  std::vector<std::string> parts(text.empty() ? 0 : 1);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == ',') {
      parts.emplace_back();
    } else {
      parts.back() += text[text[i] == '\\' && i + 1 < text.size() ? ++i : i];
    }
  }
  return parts;
}

}  // namespace

bool Pass::follow_condition() {
  if (!operation_.starts_with("if") && !operation_.starts_with('e')) return false;
  const Keyword* keyword = std::ranges::find(kKeywords, operation_, &Keyword::name);
  if (keyword == std::end(kKeywords) || !rules_.is(keyword->languages)) return false;
  const bool reached = active();
  if (keyword->step == Step::kIf) {
    conditions_.push_back({reader_.position(), reader_.depth(), false, true, false});
    if (reached)
      conditions_.back().active = conditions_.back().settled = test_condition(operation_);
  } else if (conditions_.empty()) {
    throw LineError(fmt::format("{} without if", operation_));
  } else if (keyword->step == Step::kEndIf) {
    conditions_.pop_back();
  } else {
    Condition& condition = conditions_.back();
    if (condition.seen_else) throw LineError("this if already has an else");
    condition.seen_else = keyword->step == Step::kElse;
    condition.active = false;
    condition.active = !condition.settled && (condition.seen_else || test_condition("if"));
    condition.settled = condition.settled || condition.active;
  }
  if (statement_.label.empty()) return true;
  if (rules_.is(kOwn)) throw LineError(fmt::format("{} cannot have a label", operation_));
  if (reached) define(statement_.label, {line_address_}, Definition::kLabel);
  return true;
}

bool Pass::test_condition(std::string_view test) {
  if (test == "ifp1" || test == "ifp2") return true;  // lwasm has no passes to tell apart.
  const std::string text = operand();
  if (test == "ifpragma" || test == "ifopt") return pragma_is_set(rules_, lower_case(text));
  if (test == "ifdef" || test == "ifndef") {
    if (text.empty()) throw LineError(fmt::format("expected {} NAME", test));
    return symbols_.defined_yet(text) == (test == "ifdef");
  }
  if (rules_.is(kExtendedAs09) && test != "if") {
    // Vide compares two texts, where lwasm compares a value with 0.
    const Operands texts = split_operands(text);
    if (texts.size() != 2) throw LineError(fmt::format("expected {} TEXT, TEXT", test));
    return (texts[0] == texts[1]) == (test == "ifeq");
  }
  in_condition_ = true;
  const Value given = value(text);
  if (test == "ifeq") return given == 0;
  if (test == "ifgt" || test == "ifle") return (given > 0) == (test == "ifgt");
  if (test == "iflt" || test == "ifge") return (given < 0) == (test == "iflt");
  return given != 0;
}

void Pass::begin_macro() {
  const std::string_view name = statement_.label;
  recording_ = Macro{rules_.is(kLwasm) ? lower_case(name) : std::string(name)};
  recording_position_ = reader_.position();
  if (name.empty()) throw LineError("a name in column 0 is missing");
  if (name_length(name, rules_) != name.size()) {
    throw LineError(fmt::format("'{}' is not a valid name", name));
  }
  if (macros_.contains(recording_->name) && !rules_.is(kExtendedAs09)) {
    throw LineError(fmt::format("macro {} is already defined", name));
  }
  if (rules_.is(kAnyAs09)) {
    recording_->parameters = copy_all(split_operands(operand()));
  } else if (rules_.is(kAsm6809) && !operand().empty()) {
    throw LineError("the parameters of a macro have numbers, not names");
  }
}

void Pass::record_macro_line() {
  if (!recording_) return;
  if (operation_ == "macro") {
    if (!rules_.is(kAsm6809)) throw LineError("a macro cannot be defined inside another");
    ++recording_depth_;
  }
  if (operation_ == "local" && rules_.is(kAnyAs09)) {
    for (std::string& name : copy_all(split_operands(operand()))) {
      recording_->locals.push_back(std::move(name));
    }
  } else if (operation_ != "endm" || recording_depth_ > 0) {
    if (operation_ == "endm") --recording_depth_;
    recording_->lines.push_back(reader_.text());
  } else {
    if (rules_.is(kForeign) && !statement_.label.empty()) {
      recording_->lines.emplace_back(statement_.label);
    }
    const Macro& macro = definitions_.emplace_back(std::move(*recording_));
    macros_[macro.name] = &macro;
    recording_.reset();
  }
}

bool Pass::call_macro() {
  const auto found = macros_.find(rules_.is(kLwasm) ? operation_ : statement_.operation);
  if (found == macros_.end()) {
    const Macro* idiom = find_idiom(operation_, rules_);
    if (idiom != nullptr) reader_.expand(*idiom, {});
    return idiom != nullptr;
  }
  const std::string text = operand(Field::kArguments);
  reader_.expand(*found->second,
                 rules_.is(kLwasm) ? split_at_every_comma(text) : copy_all(split_operands(text)));
  return true;
}

void Pass::exit_macro(const Operands& /*operands*/) {
  if (reader_.position().macro == nullptr) throw LineError("exitm without macro");
  while (!conditions_.empty() && conditions_.back().depth >= reader_.depth())
    conditions_.pop_back();
  reader_.leave();
}

}  // namespace forthrex::cpu6809::assembler
