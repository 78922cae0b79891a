#include "cpu6809/assembler/pass.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::size_t kMaxErrors = 50;
constexpr std::size_t kListedBytes = 6;

void check_name(std::string_view name) {
  if (name.empty()) throw LineError("a name in column 0 is missing");
  if (name_length(name) != name.size()) {
    throw LineError(fmt::format("'{}' is not a valid name", name));
  }
}

}  // namespace

Pass::Pass(const SourceFile& source, const IncludeReader& read_include, History& history)
    : read_include_(read_include),
      history_(history),
      reader_(source),
      lookup_([this](std::string_view name) { return symbol(name); }),
      complain_([this](std::string message) {
        // A line's first fault is the cause of any others.
        if (std::exchange(line_failed_, true)) return;
        report(reader_.position(), std::move(message), reader_.text());
      }) {}

Assembly Pass::run() {
  for (;;) {
    line_failed_ = false;
    line_address_ = sections_.address();
    line_value_.reset();
    line_bytes_.clear();
    try {
      if (!reader_.advance()) break;
      process_line();
    } catch (const LineError& fault) {
      complain_(fault.what());
    }
    list_line();
  }
  check_ending();
  return std::move(result_);
}

void Pass::check_ending() {
  if (recording_) report(recording_position_, "this macro has no endm", "");
  if (!conditions_.empty()) report(conditions_.back().position, "this if has no endif", "");
  std::vector<Sections::Overlap> overlaps;
  result_.bytes = sections_.link(overlaps);
  if (!overlaps.empty()) report(overlaps.front().position, overlaps.front().message, "");
}

void Pass::report(const Position& position, std::string message, std::string text) {
  if (result_.errors.size() == kMaxErrors) return;
  if (position.macro != nullptr) message += fmt::format(" (in macro {})", position.macro->name);
  result_.errors.push_back(
      {position.file->name, position.line, std::move(message), std::move(text)});
}

void Pass::process_line() {
  const Statement statement = parse_statement(reader_.text());
  const std::string operation = lower_case(statement.operation);
  if (recording_) return record_macro_line(operation);
  if (follow_condition(statement, operation) || !active()) return;
  if (operation == "macro") return begin_macro(statement.label);
  if (operation == "equ" || operation == "set") {
    const Value given = value(statement.operand);
    // A guess would let definitions that depend on each other settle on it.
    if (!line_failed_) define(statement.label, given, operation == "set");
    return;
  }
  if (!statement.label.empty()) {
    if (!statement.label.starts_with('.')) scope_ = statement.label;
    define(statement.label, line_address_, false);
  }
  if (!operation.empty()) execute(statement, operation);
}

void Pass::begin_macro(std::string_view name) {
  recording_ = Macro{std::string(name), {}};
  recording_position_ = reader_.position();
  check_name(name);
  if (macros_.contains(name)) throw LineError(fmt::format("macro {} is already defined", name));
}

void Pass::record_macro_line(std::string_view operation) {
  if (!recording_) return;
  if (operation == "macro") throw LineError("a macro cannot be defined inside another");
  if (operation != "endm") return recording_->lines.push_back(reader_.text());
  macros_.emplace(recording_->name, *recording_);
  recording_.reset();
}

bool Pass::follow_condition(const Statement& statement, std::string_view operation) {
  if (operation == "if") {
    const bool reached = active();
    conditions_.push_back({reader_.position(), false, true, false});
    if (reached) {
      conditions_.back().active = conditions_.back().settled = value(statement.operand) != 0;
    }
  } else if (operation != "else" && operation != "endif") {
    return false;
  } else if (conditions_.empty()) {
    throw LineError(fmt::format("{} without if", operation));
  } else if (operation == "endif") {
    conditions_.pop_back();
  } else {
    Condition& condition = conditions_.back();
    if (std::exchange(condition.seen_else, true)) throw LineError("this if already has an else");
    condition.active = !condition.settled;
  }
  if (!statement.label.empty()) throw LineError(fmt::format("{} cannot have a label", operation));
  return true;
}

void Pass::execute(const Statement& statement, std::string_view operation) {
  if (const auto macro = macros_.find(statement.operation); macro != macros_.end()) {
    return reader_.expand(macro->second, split_operands(statement.operand));
  }
  if (run_directive(operation, statement.operand)) return;
  if (const auto forms = find_forms(operation); !forms.empty()) {
    return instruction(forms, statement.operand);
  }
  if (operation == "endm") throw LineError("endm without macro");
  const std::string label = lower_case(statement.label);
  const bool unindented = !find_forms(label).empty() || find_directive(label) != nullptr;
  throw LineError(fmt::format("unknown instruction '{}'{}", statement.operation,
                              unindented ? "; a word in column 0 is a label" : ""));
}

void Pass::instruction(std::span<const Opcode> forms, std::string_view operand) {
  if (history_.sizes.size() == instructions_) history_.sizes.push_back(0);
  std::size_t& size = history_.sizes[instructions_++];
  const std::size_t least_size = history_.may_shrink ? 0 : size;
  Bytes bytes =
      encode(forms, operand, {line_address_, direct_page_, least_size, lookup_, complain_});
  size = bytes.size();
  emit(std::move(bytes));
}

void Pass::emit(Bytes bytes) {
  sections_.emit(bytes, reader_.position());
  line_value_ = line_address_;
  line_bytes_ = std::move(bytes);
}

std::string Pass::full_name(std::string_view name) const {
  return std::string(name.starts_with('.') ? scope_ : "").append(name);
}

void Pass::define(std::string_view name, Value value, bool variable) {
  check_name(name);
  const std::string full = full_name(name);
  const auto [entry, is_new] = result_.symbols.emplace(full, value);
  if (!is_new && !(variable && variables_.contains(full))) {
    return complain_(fmt::format("{} is already defined", full));
  }
  if (variable) variables_.insert(full);
  entry->second = value;
  line_value_ = value;
}

Value Pass::symbol(std::string_view name) {
  if (name == "*") return line_address_;
  const std::string full = full_name(name);
  for (const auto* table : {&result_.symbols, &history_.symbols}) {
    if (const auto found = table->find(full); found != table->end()) return found->second;
  }
  complain_(fmt::format("{} is not defined", full));
  return 0;
}

void Pass::list_line() {
  const bool expanded = reader_.position().macro != nullptr;
  if (expanded && !line_value_) return;
  std::string code = line_value_ ? fmt::format("{:04X} ", *line_value_ & 0xFFFF) : "";
  for (std::size_t i = 0; i < std::min(line_bytes_.size(), kListedBytes); ++i) {
    code += fmt::format("{:02X}", line_bytes_[i]);
  }
  if (line_bytes_.size() > kListedBytes) code += "..";
  result_.listing += fmt::format("{:19} {:5}{} {}\n", code, reader_.position().line,
                                 expanded ? '+' : ' ', reader_.text());
}

}  // namespace forthrex::cpu6809::assembler
