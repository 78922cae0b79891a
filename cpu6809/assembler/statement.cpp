#include "cpu6809/assembler/statement.hpp"

#include <algorithm>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

void skip_blanks(std::string_view& text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
}

bool is_one_of(char c, std::string_view characters) {
  return characters.find(c) != std::string_view::npos;
}

// Respells the operand of another assembler.
class OperandReader {
 public:
  OperandReader(std::string_view rest, Field field, const Rules& rules)
      : rest_(rest), field_(field), rules_(rules) {}

  std::string read() {
    if (field_ == Field::kText && !rest_.empty() && is_delimiter(rest_.front())) copy_string();
    while (!rest_.empty() && rest_.front() != ';' && !at_comment()) copy_token();
    return std::string(trim(out_));
  }

 private:
  [[nodiscard]] bool is_delimiter(char c) const {
    return rules_.is(kLwasm) || (rules_.is(kExtendedAs09 | kAsm6809) && is_one_of(c, "/|"));
  }

  // A blank starts a comment where what follows cannot carry on from what went before.
  bool at_comment() {
    if (!is_blank(rest_.front())) return false;
    if (!rules_.blanks_in_operands) return true;
    skip_blanks(rest_);
    if (rest_.empty() || rest_.front() == ';') return true;
    out_ += ' ';
    if (!rules_.bare_comments || !after_value_ || depth_ > 0) return false;
    if (after_register_) return rest_.front() != ',';
    if (rest_.starts_with("**") || rest_.starts_with("//") || trim(rest_) == "*") return true;
    if (rest_.front() == ':') return out_.find('?') == std::string::npos;
    return !is_one_of(rest_.front(), ",+-*/%&|^<>=?") && !rest_.starts_with("!=");
  }

  void copy(std::size_t count) {
    out_ += rest_.substr(0, count);
    rest_.remove_prefix(std::min(count, rest_.size()));
  }

  void copy_token() {
    const char c = rest_.front();
    if (c == '"' && rules_.is(kLwasm)) return copy_pair();
    if (c == '"' || (c == '/' && !after_value_ && rules_.is(kAsm6809))) return copy_string();
    if (c == '\'') return starts_quoted_string() ? copy_string() : copy_character();
    if (is_word_part(c) || is_one_of(c, ".$@")) return copy_word();
    // Vide passes over a macro's `\?` where there is no macro.
    if (rest_.starts_with("\\?") && rules_.is(kExtendedAs09)) return rest_.remove_prefix(2);
    if (is_one_of(c, "([")) ++depth_;
    if (is_one_of(c, ")]")) --depth_;
    after_register_ = (after_register_ && c == '+') || c == ']';
    // `*` is the address of the line, and asm6809's `<` and `>` are labels, if a value is due.
    const bool is_label = is_one_of(c, "<>") && rules_.is(kAsm6809) && out_.empty();
    after_value_ = after_register_ || is_one_of(c, ")}") || (!after_value_ && c == '*') || is_label;
    copy(1);
  }

  void copy_word() {
    std::size_t length = std::max<std::size_t>(name_length(rest_, rules_), 1);
    while (length < rest_.size() && is_word_part(rest_[length])) ++length;
    const std::string word = lower_case(rest_.substr(0, length));
    const bool is_register =
        word == "pc" || word == "pcr" || (word.size() == 1 && is_one_of(word.front(), "xyus"));
    after_register_ = field_ == Field::kAddress && is_register;
    after_value_ = !rules_.is(kAnyAs09) || (word != "lo" && word != "hi");
    copy(length);
  }

  // In as09 `'AB'` is a string, but sources for other assemblers have `'A` for a character.
  [[nodiscard]] bool starts_quoted_string() const {
    if (!rules_.is(kAnyAs09) || rest_.starts_with("'''")) return false;
    const std::size_t end = rest_.find('\'', 1);
    if (end == std::string_view::npos) return false;
    if (end <= 2) return true;
    const bool in_comment = field_ == Field::kAddress && is_blank(rest_[2]) && end > 3;
    return !in_comment && (end + 1 == rest_.size() || !is_word_part(rest_[end + 1]));
  }

  void put_value(const std::string& text) {
    out_ += text;
    after_value_ = true;
    after_register_ = false;
  }

  void copy_character() {
    const char c = rest_.size() > 1 ? rest_[1] : ' ';
    rest_.remove_prefix(
        std::min<std::size_t>(rest_.substr(1).find('\'', 1) == 1 ? 3 : 2, rest_.size()));
    put_value(quote_string(std::string(1, c)));
  }

  // lwasm's `"AB` is two characters as a word.
  void copy_pair() {
    if (rest_.size() < 3) throw LineError("two characters must follow the double quote");
    put_value('(' + quote_string(rest_.substr(1, 2)) + ')');
    rest_.remove_prefix(rest_.substr(3).starts_with('"') ? 4 : 3);
  }

  void copy_string() {
    const char delimiter = rest_.front();
    std::string value;
    for (rest_.remove_prefix(1); !rest_.starts_with(delimiter);) {
      if (rest_.empty()) throw LineError("the string has no closing quote");
      value += rest_.front() == '\\' && rules_.escapes ? take_escape() : take_plain();
    }
    rest_.remove_prefix(1);
    put_value(quote_string(value));
  }

  char take_plain() {
    const char c = rest_.front();
    rest_.remove_prefix(1);
    return c;
  }

  char take_escape() {
    rest_.remove_prefix(1);
    if (rest_.empty()) return '\\';
    const char code = take_plain();
    if (const std::size_t at = std::string_view("abfnrtv").find(code); at != std::string::npos) {
      return "\a\b\f\n\r\t\v"[at];
    }
    if (!rules_.is(kLwasm)) return code == '0' ? '\0' : code;
    if (code == 'x') return take_digits(0, 16);
    return code >= '0' && code <= '7' ? take_digits(code - '0', 8) : code;
  }

  char take_digits(int value, std::size_t base) {
    const std::string_view digits = std::string_view("0123456789abcdef").substr(0, base);
    for (int count = 0; count < 2 && !rest_.empty(); ++count) {
      const std::size_t digit = digits.find(lower_case(rest_.substr(0, 1)));
      if (digit == std::string_view::npos) break;
      value = static_cast<int>(value * base + digit);
      rest_.remove_prefix(1);
    }
    return static_cast<char>(value);
  }

  std::string_view rest_;
  Field field_;
  const Rules& rules_;
  std::string out_;
  int depth_ = 0;
  bool after_value_ = false;
  bool after_register_ = false;
};

// lwasm allows a line number, and what the C preprocessor leaves.
std::string_view without_lwasm_prefix(std::string_view line) {
  if (line.starts_with('#')) return {};
  const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
  if (digits == 0 || (digits < line.size() && !is_blank(line[digits]))) return line;
  return line.substr(std::min(digits + 1, line.size()));
}

}  // namespace

Statement parse_statement(std::string_view line, const Rules& rules) {
  Statement statement;
  if (rules.is(kLwasm)) line = without_lwasm_prefix(line);
  const bool in_column_0 = !line.empty() && !is_blank(line.front());
  const auto take_word = [&line](std::string_view ends) {
    const std::string_view word = line.substr(0, line.find_first_of(ends));
    line.remove_prefix(word.size());
    return word;
  };
  skip_blanks(line);
  if (rules.is(kLwasm) && lower_case(line.substr(0, 7)) == "*pragma") {
    statement.operation = take_word(kBlanks);
    statement.rest = trim(line);
    return statement;
  }
  if (line.starts_with('*') && (in_column_0 || rules.is(kForeign))) return statement;
  if (in_column_0 || line.substr(name_length(line, rules)).starts_with(':')) {
    statement.label = take_word(rules.is(kOwn) ? " \t\f:;" : " \t\f:;=");
    if (line.starts_with(':')) line.remove_prefix(1);
    skip_blanks(line);
  } else if (const std::size_t length = name_length(line, rules);
             rules.is(kExtendedAs09) && length > 0 && trim(line.substr(length)).starts_with('=')) {
    statement.label = take_word(" \t\f=");
    skip_blanks(line);
  }
  if (rules.is(kForeign) && line.starts_with('*')) return statement;
  if (rules.is(kForeign) && line.starts_with('=')) {
    statement.operation = line.substr(0, 1);
    line.remove_prefix(1);
  } else {
    // as09 needs no blank before an operand that starts with a sign.
    statement.operation = take_word(rules.is(kAnyAs09) ? " \t\f;#\"$<>[(,'-" : " \t\f;");
    if (statement.operation.empty()) statement.operation = take_word(" \t\f;");
  }
  skip_blanks(line);
  statement.rest = line;
  return statement;
}

std::string take_operand(std::string_view rest, Field field, const Rules& rules) {
  if (rules.is(kOwn)) return std::string(take_until(rest, ';'));
  if (rules.is(kLwasm) && field == Field::kArguments) {
    return std::string(rest.substr(0, rest.starts_with(';') ? 0 : rest.find_first_of(kBlanks)));
  }
  return OperandReader(rest, field, rules).read();
}

}  // namespace forthrex::cpu6809::assembler
