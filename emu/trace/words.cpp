#include "emu/trace/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "emu/files/io/letter_case.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

std::size_t space_at(std::string_view line, std::size_t at) {
  if (line.substr(at).starts_with(kNoBreakSpace)) return kNoBreakSpace.size();
  return at < line.size() && (line[at] == ' ' || line[at] == '\t') ? 1 : 0;
}

// Reads what follows a backslash, and moves `at` past it.
char unescape(std::string_view line, std::size_t& at) {
  const std::string code = lower_case(line.substr(at++, 1));
  if (code == "n") return '\n';
  if (code == "r") return '\r';
  if (code == "t") return '\t';
  if (code == "\\" || code == "\"") return code[0];
  std::uint64_t byte = 0;
  if (code != "x" || at + 2 > line.size() || !parse_digits(line.substr(at, 2), 16, byte)) {
    throw SyntaxError(R"(a backslash must start one of \n \r \t \" \\ \xHH)");
  }
  at += 2;
  return static_cast<char>(byte);
}

}  // namespace

bool parse_digits(std::string_view digits, int base, std::uint64_t& value) {
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, value, base);
  return result.ec == std::errc{} && result.ptr == end;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t prefix = text.starts_with("0x") ? 2 : text.starts_with('$') ? 1 : 0;
  std::uint64_t size = 0;
  if (!parse_digits(text.substr(prefix), prefix == 0 ? 10 : 16, size) || size > UINT32_MAX) {
    return std::nullopt;
  }
  return static_cast<std::int64_t>(negative ? 0 - size : size);
}

Words::Words(std::string_view line) : line_(line) { take(0); }

void Words::take(std::size_t count) {
  taken_ = next_ += count;
  while (const std::size_t size = space_at(line_, next_)) next_ += size;
}

std::string_view Words::raw_word() const {
  std::size_t end = next_;
  while (end < line_.size() && space_at(line_, end) == 0 && line_[end] != '#') ++end;
  return line_.substr(next_, end - next_);
}

std::string Words::peek() const { return lower_case(raw_word()); }

void Words::expected(std::string_view what) const {
  constexpr std::size_t kShown = 40;
  throw SyntaxError(
      fmt::format("expected {}, but found {}", what,
                  at_end() ? "the end of the line" : quote(raw_word().substr(0, kShown))));
}

std::string Words::word(std::string_view what) {
  if (at_end()) expected(what);
  std::string found = peek();
  take(found.size());
  return found;
}

bool Words::accept(std::string_view keyword) {
  if (peek() != keyword) return false;
  take(keyword.size());
  return true;
}

std::size_t Words::choice(std::initializer_list<std::string_view> keywords) {
  const auto* found = std::ranges::find(keywords, peek());
  if (found == keywords.end()) expected(fmt::format("one of {}", fmt::join(keywords, ", ")));
  take(found->size());
  return found - keywords.begin();
}

std::int64_t Words::number(std::string_view what, std::int64_t low, std::int64_t high) {
  const std::string found = peek();
  const std::optional<std::int64_t> value = parse_integer(found);
  if (!value || *value < low || *value > high) {
    expected(fmt::format("{} from {} to {}", what, low, high));
  }
  take(found.size());
  return *value;
}

std::string Words::name(std::string_view what) {
  if (at_end()) expected(what);
  std::string found(raw_word());
  if (at_text()) {
    found = text();
  } else {
    take(found.size());
  }
  if (found.empty() || found.find('\0') != std::string::npos) {
    throw SyntaxError(fmt::format("this cannot be {}", what));
  }
  return found;
}

std::string Words::text() {
  if (!at_text()) expected("text in straight double quotes");
  std::string value;
  for (std::size_t at = next_ + 1; at < line_.size();) {
    const char c = line_[at++];
    if (c == '"') {
      take(at - next_);
      return value;
    }
    value += c == '\\' ? unescape(line_, at) : c;
  }
  throw SyntaxError("the text has no closing quote");
}

std::string Words::path() {
  if (at_end()) expected("the name of a file");
  std::string name;
  if (at_text()) {
    name = text();
  } else {
    const std::size_t start = next_;
    while (!at_end()) take(raw_word().size());
    name = line_.substr(start, taken_ - start);
    std::ranges::replace(name, '\\', '/');
  }
  if (name.empty() || name.find('\0') != std::string::npos)
    throw SyntaxError("this cannot be the name of a file");
  return name;
}

void Words::finish() const {
  if (!at_end()) expected("the end of the line");
}

}  // namespace forthrex::host::trace
