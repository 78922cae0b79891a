#include "cpu6809/assembler/pass.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::size_t kMaxErrors = 50;
constexpr std::size_t kListedBytes = 6;

}  // namespace

Pass::Pass(Sources& sources, const Rules& rules, History& history)
    : sources_(sources),
      rules_(rules),
      history_(history),
      reader_(sources.main, rules_),
      sections_(rules_),
      symbols_(rules_, history.symbols),
      lookup_([this](std::string_view name) { return symbol(name); }),
      complain_([this](std::string message) {
        // A line's first fault is the cause of any others.
        if (std::exchange(line_failed_, true)) return;
        report(reader_.position(), std::move(message), reader_.text());
      }),
      complain_of_distance_([this](std::string message) {
        if (line_failed_) return;
        ++result_.faults_of_form;
        ++result_.far_branches;
        complain_(std::move(message));
      }) {
  const Presets& presets = sources.options.presets;
  result_.assembly.dialect = rules.dialect;
  result_.assembly.files = {sources.main.name};
  for (const auto& [name, given] : presets.symbols) symbols_.put(name, given);
  if (rules.is(kAnyAs09)) symbols_.put("__6809__", 1);
  direct_page_ = rules.is(kLwasm) ? presets.direct_page.value_or(0) : presets.direct_page;
  if (rules.is(kAnyAs09)) rules_.optimises = presets.may_optimise;
}

Attempt Pass::run(std::size_t too_many) {
  for (;;) {
    line_failed_ = in_condition_ = false;
    star_ = line_address_ = sections_.address();
    line_value_.reset();
    line_bytes_.clear();
    try {
      if (!reader_.advance()) break;
      process_line();
    } catch (const LineError& fault) {
      ++result_.faults_of_form;
      complain_(fault.what());
    }
    result_.abandoned = result_.faults_of_form - result_.far_branches >= too_many;
    if (result_.abandoned) return std::move(result_);
    list_line();
  }
  check_ending();
  if (rules_.is(kAsm6809)) {
    for (const auto& [name, address] : sections_.ends()) symbols_.put("end~" + name, address);
  }
  result_.symbols = symbols_.finish(result_.assembly);
  return std::move(result_);
}

void Pass::check_ending() {
  const std::size_t earlier = result_.assembly.errors.size();
  if (recording_) report(recording_position_, "this macro has no endm", "");
  if (structure_) report(structure_->position, "this struct has no end", "");
  if (!conditions_.empty()) report(conditions_.back().position, "this if has no endif", "");
  result_.faults_of_form += result_.assembly.errors.size() - earlier;
  std::vector<Sections::Overlap> overlaps;
  result_.assembly.bytes = sections_.link(overlaps);
  if (overlaps.empty()) return;
  const auto& [position, message] = overlaps.front();
  if (rules_.is(kOwn)) return report(position, message, "");
  result_.assembly.warnings.push_back({position.file->name, position.line, message, ""});
}

void Pass::report(const Position& position, std::string message, std::string text) {
  if (result_.assembly.errors.size() == kMaxErrors) return;
  if (position.macro != nullptr) message += fmt::format(" (in macro {})", position.macro->name);
  result_.assembly.errors.push_back(
      {position.file->name, position.line, std::move(message), std::move(text)});
}

void Pass::warn(std::string message) {
  if (result_.assembly.warnings.size() == kMaxErrors) return;
  const Position& position = reader_.position();
  result_.assembly.warnings.push_back(
      {position.file->name, position.line, std::move(message), reader_.text()});
}

void Pass::process_line() {
  symbols_.set_context(reader_.context());
  statement_ = parse_statement(reader_.text(), rules_);
  operation_ = lower_case(statement_.operation);
  if (recording_) return record_macro_line();
  if (follow_condition() || !active()) return;
  if (structure_) return structure_line();
  if (operation_ == "macro" || (operation_ == "macr" && rules_.is(kLwasm))) return begin_macro();
  if (operation_ == "struct" && rules_.is(kAnyAs09 | kLwasm)) return begin_structure();
  if (define_by_line()) return;
  // In the other dialects, the label of an `org` gets the new address.
  const bool moves = rules_.is(kForeign) && (operation_ == "org" || operation_ == "section");
  if (moves) execute();
  if (!statement_.label.empty()) {
    define(statement_.label, {sections_.address()}, Definition::kLabel);
  }
  if (!moves && !operation_.empty()) execute();
}

bool Pass::define_by_line() {
  const bool by_sign = operation_ == "=" && rules_.is(kAnyAs09 | kLwasm);
  if (operation_ != "equ" && operation_ != "set" && !by_sign) return false;
  const std::string text = operand();
  if (rules_.is(kAsm6809) && text.starts_with('"') && text.ends_with('"')) {
    texts_[std::string(statement_.label)] = text;
  }
  const Number given = evaluate(text, lookup_, rules_);
  const bool variable = operation_ == "set" || (by_sign && rules_.is(kAnyAs09));
  const Definition kind = variable      ? Definition::kVariable
                          : text == "*" ? Definition::kPlace
                                        : Definition::kConstant;
  // A guess would let definitions that depend on each other settle on it.
  if (!line_failed_) define(statement_.label, given, kind);
  return true;
}

void Pass::execute() {
  if (call_macro() || run_directive() || place_structure()) return;
  if (rules_.is(kAnyAs09) && operation_ == "nop" && starts_with_count()) {
    return emit_copies("$12", value(operand()));
  }
  const bool numbered_swi = rules_.is(kAnyAs09) && operation_ == "swi";
  if (numbered_swi && (operand() == "2" || operand() == "3")) operation_ += operand();
  if (numbered_swi && operand().size() == 1) statement_.rest = {};
  const auto forms = find_forms(operation_);
  if (forms.empty()) reject_operation();
  instruction(forms);
}

// as09's `nop 4` is four of them. With Vide's extensions, what follows may also be a comment.
bool Pass::starts_with_count() const {
  const std::string_view rest = statement_.rest;
  if (rest.empty() || rest.front() == ';') return false;
  return !rules_.bare_comments || is_digit(rest.front()) || rest.front() == '$' ||
         rest.front() == '(' || symbols_.defined_yet(rest.substr(0, name_length(rest, rules_)));
}

void Pass::reject_operation() const {
  if (operation_ == "endm") throw LineError("endm without macro");
  const std::string label = lower_case(statement_.label);
  const bool unindented =
      !find_forms(label).empty() || find_directive(label, rules_.language) != nullptr;
  throw LineError(fmt::format("unknown instruction '{}' for the {} dialect{}", statement_.operation,
                              name_of(rules_.dialect),
                              unindented ? "; a word in column 0 is a label" : ""));
}

void Pass::instruction(std::span<const Opcode> forms) {
  const AddressingMode mode = forms.front().mode;
  if (mode == AddressingMode::kInherent && rules_.bare_comments) {
    statement_.rest = {};
  }
  if (history_.sizes.size() == instructions_) history_.sizes.push_back(0);
  std::size_t& size = history_.sizes[instructions_++];
  const std::size_t least_size = history_.may_shrink ? 0 : size;
  if (rules_.branches_count_from_end) star_ += static_cast<Value>(size);
  const std::string text = operand(Field::kAddress);
  if (mode == AddressingMode::kRelative8 && rules_.is(kExtendedAs09) &&
      !rules_.branches_count_from_end && text.starts_with('*') && text.size() > 1) {
    warn(
        "* is taken as the start of this branch; for Vide's meaning, its end, choose the vide "
        "dialect");
  }
  Bytes bytes = encode(
      forms, text,
      {line_address_, direct_page_, least_size, rules_, lookup_, complain_, complain_of_distance_});
  size = bytes.size();
  emit(std::move(bytes));
}

void Pass::emit(Bytes bytes) {
  line_value_ = line_address_;
  if (rules_.is(kAnyAs09) && sections_.name() == "bss") return sections_.reserve(std::ssize(bytes));
  // lwasm's output starts at the last `org` before its first byte.
  if (rules_.is(kLwasm) && !emitted_ && !bytes.empty() && line_address_ > last_org_) {
    sections_.set_address(last_org_);
    sections_.emit(Bytes(line_address_ - last_org_), reader_.position());
  }
  sections_.emit(bytes, reader_.position());
  emitted_ = emitted_ || !bytes.empty();
  line_bytes_ = std::move(bytes);
}

void Pass::define(std::string_view name, Number number, Definition definition) {
  if (!symbols_.define(name, number, definition)) {
    std::string fault = fmt::format("{} is already defined", symbols_.shown_name(name));
    if (!rules_.is(kExtendedAs09)) return complain_(std::move(fault));
    if (reader_.text().find("#noDoubleWarn") == std::string::npos) warn(std::move(fault));
  }
  if (rules_.is(kExtendedAs09) && name.starts_with("REPLACE_")) {
    warn("Vide would patch an address from another bank in here, and Forthrex does not");
  }
  line_value_ = number.value;
}

// Whether a name that is undefined would not be so to lwasm. There `lda count * why` has a comment,
// and `.name` is not local.
bool Pass::would_suit_lwasm(std::string_view name) const {
  if (rules_.is(kLwasm)) return false;
  if (name.starts_with('.')) return history_.symbols.contains(name);
  const std::string_view before = statement_.rest.substr(0, statement_.rest.find(name));
  const std::size_t sign = before.find_last_not_of(kBlanks);
  return sign != std::string_view::npos && sign > 0 && before[sign] == '*' &&
         is_blank(before[sign - 1]);
}

Number Pass::symbol(std::string_view name) {
  if (name == "*") return {star_, Known::kEarlier};
  if (in_condition_ && rules_.undefined_is_false && !symbols_.defined_yet(name)) return {};
  Number number = symbols_.find(name);
  // as09 defines a line's label only after it has read the operand.
  if (rules_.is(kPureAs09) && name == statement_.label && line_value_) {
    number.known = std::max(number.known, Known::kLater);
  }
  if (number.known != Known::kNot) return number;
  if (!line_failed_ && !history_.is_first && would_suit_lwasm(name)) ++result_.faults_of_form;
  complain_(fmt::format("{} is not defined", symbols_.shown_name(name)));
  return number;
}

void Pass::list_line() {
  const Position& position = reader_.position();
  if (position.macro != nullptr && !line_value_) return;
  std::string& listing = result_.assembly.listing;
  if (std::exchange(listed_file_, position.file) != position.file) {
    listing += fmt::format("==== {}\n", position.file->name);
  }
  std::string code = line_value_ ? fmt::format("{:04X} ", *line_value_ & 0xFFFF) : "";
  for (std::size_t i = 0; i < std::min(line_bytes_.size(), kListedBytes); ++i) {
    code += {"0123456789ABCDEF"[line_bytes_[i] >> 4], "0123456789ABCDEF"[line_bytes_[i] & 15]};
  }
  if (line_bytes_.size() > kListedBytes) code += "..";
  listing += fmt::format("{:19} {:5}{} {}\n", code, position.line,
                         position.macro != nullptr ? '+' : ' ', reader_.text());
}

}  // namespace forthrex::cpu6809::assembler
