#include "cpu6809/assembler/macro.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

class Filler {
 public:
  Filler(std::string_view line, const MacroCall& call, const Rules& rules)
      : rest_(line), call_(call), rules_(rules) {}

  std::string fill() {
    while (!rest_.empty() && out_.size() <= kMaxLineLength) {
      if (take_reference() || (rules_.is(kAnyAs09) && take_name())) continue;
      // An escape that means nothing here is left whole, so that `\\1` stays as it is.
      const std::size_t size = rest_.starts_with('\\') && rest_.size() > 1 ? 2 : 1;
      if (rest_.front() == '"') in_string_ = !in_string_;
      out_ += rest_.substr(0, size);
      rest_.remove_prefix(size);
    }
    return std::move(out_);
  }

 private:
  bool accept(std::string_view text, Languages languages) {
    if (!rules_.is(languages) || !rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  // Takes `\1` or `{12}`, say, and puts in that argument.
  bool take_numbered(std::string_view before, std::string_view after, Languages languages) {
    if (!rules_.is(languages) || !rest_.starts_with(before)) return false;
    const std::string_view digits = rest_.substr(before.size(), after.empty() ? 1 : 4);
    std::size_t number = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    const std::string_view tail = rest_.substr(end - rest_.data());
    if (number == 0 || !tail.starts_with(after)) return false;
    rest_ = tail.substr(after.size());
    put_argument(number - 1);
    return true;
  }

  bool take_reference() {
    if (rest_.front() != '\\' && rest_.front() != '&' && rest_.front() != '{') return false;
    if (take_numbered("\\", "", kAll) || take_numbered("\\{", "}", kAsm6809) ||
        take_numbered("&{", "}", kAsm6809) || take_numbered("{", "}", kLwasm) ||
        (in_string_ && take_numbered("&", "", kAsm6809)) ||
        (!after_value() && take_numbered("&", "", kExtendedAs09))) {
      return true;
    }
    if (accept("\\@", kOwn | kExtendedAs09) || accept("\\?", kAnyAs09) ||
        accept("&@", kExtendedAs09)) {
      put_serial();
    } else if (accept("\\#", kOwn | kLwasm) || (!in_string_ && accept("\\0", kAnyAs09))) {
      out_ += std::to_string(call_.arguments.size());
    } else if (accept("\\*", kLwasm | kExtendedAs09)) {
      out_ += fmt::format("{}", fmt::join(call_.arguments, ","));
    } else if (accept("\\0", kLwasm)) {
      out_ += call_.macro->name;
    } else {
      return false;
    }
    return true;
  }

  // Whether an `&` here would be an operator: it follows a value that is not the line's operation.
  [[nodiscard]] bool after_value() const {
    const std::size_t last = out_.find_last_not_of(kBlanks);
    if (last == std::string::npos ||
        (!is_word_part(out_[last]) && out_[last] != ')' && out_[last] != '*'))
      return false;
    const std::size_t operation = out_.find_first_not_of(kBlanks, out_.find_first_of(kBlanks));
    return operation != std::string::npos && out_.find_first_of(kBlanks, operation) < last;
  }

  bool take_name() {
    std::size_t length = 0;
    while (length < rest_.size() && is_word_part(rest_[length])) ++length;
    if (length == 0) return false;
    const std::string_view word = rest_.substr(0, length);
    rest_.remove_prefix(length);
    const Macro& macro = *call_.macro;
    const bool is_name = !in_string_ && !out_.ends_with('$');
    const auto parameter = std::ranges::find(macro.parameters, word);
    if (is_name && parameter != macro.parameters.end()) {
      put_argument(parameter - macro.parameters.begin());
      return true;
    }
    out_ += word;
    if (is_name && std::ranges::find(macro.locals, word) != macro.locals.end()) {
      out_ += '.';
      put_serial();
    }
    return true;
  }

  // A fixed width keeps `l1\@` and `l\@` apart.
  void put_serial() { out_ += fmt::format("{:0{}}", call_.serial, rules_.is(kOwn) ? 6 : 4); }

  void put_argument(std::size_t index) {
    if (index >= call_.arguments.size()) return;
    const std::string& argument = call_.arguments[index];
    out_ += rules_.is(kAsm6809) ? by_value(argument) : argument;
  }

  // asm6809 passes values, not text: a sum stays whole, and a string can become part of a name.
  [[nodiscard]] std::string by_value(const std::string& argument) const {
    const std::size_t operation = out_.find_first_not_of(kBlanks, out_.find_first_of(kBlanks));
    const bool in_operand = operation != std::string::npos &&
                            out_.find_first_of(kBlanks, operation) != std::string::npos;
    const bool pasted = in_string_ || !in_operand || is_word_part(out_.back()) ||
                        (!rest_.empty() && (is_word_part(rest_.front()) || rest_.front() == '\\'));
    if (argument.size() >= 2 && argument.front() == '"' && argument.back() == '"') {
      return pasted ? argument.substr(1, argument.size() - 2) : argument;
    }
    const bool is_sum = argument.find_first_of("+-*/%&|^<>=?", 1) != std::string::npos &&
                        argument.find_first_of("#<>[") != 0 && !argument.ends_with('+') &&
                        !argument.starts_with("--");
    return is_sum && !pasted ? '(' + argument + ')' : argument;
  }

  std::string_view rest_;
  const MacroCall& call_;
  const Rules& rules_;
  std::string out_;
  bool in_string_ = false;
};

}  // namespace

std::string fill_in(std::string_view line, const MacroCall& call, const Rules& rules) {
  return Filler(line, call, rules).fill();
}

}  // namespace forthrex::cpu6809::assembler
